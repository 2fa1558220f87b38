package org.stemma.web.identify.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Lays a map out for a phone: the centre at the top, and its branches hanging below. */
final class NarrowLayout {
  private static final int WIDTH = 320;
  private static final int NARROWEST = 220;
  private static final int INDENT = 26;
  private static final int STEM = 12;
  private static final int GAP = 8;

  private final List<MapDrawing.Box> boxes = new ArrayList<>();
  private final List<MapDrawing.Label> labels = new ArrayList<>();
  private final StringBuilder lines = new StringBuilder();
  private int y;

  private NarrowLayout() {}

  static MapDrawing of(MapNode centre) {
    NarrowLayout layout = new NarrowLayout();
    layout.hang(centre, "", 0);
    return MapDrawing.around(layout.boxes, layout.labels, layout.lines.toString());
  }

  private void hang(MapNode node, String relation, int x) {
    boxes.add(new MapDrawing.Box(node, relation, x, y, width(x), false));
    int foot = y + MapDrawing.BOX_HEIGHT / 2;
    y += MapDrawing.BOX_HEIGHT + GAP;
    for (MapNode.Branch branch : node.branches()) {
      labels.add(new MapDrawing.Label(branch.label(), x + INDENT, y, width(x + INDENT), false));
      y += MapDrawing.LABEL_HEIGHT;
      for (MapNode neighbour : branch.nodes()) {
        lines.append(
            String.format(
                Locale.ROOT,
                "M%d %dV%dq0 8 8 8H%d",
                x + STEM,
                foot,
                y + MapDrawing.BOX_HEIGHT / 2 - 8,
                x + INDENT));
        hang(neighbour, branch.label(), x + INDENT);
      }
    }
  }

  private static int width(int x) {
    return Math.max(NARROWEST, WIDTH - x);
  }
}
