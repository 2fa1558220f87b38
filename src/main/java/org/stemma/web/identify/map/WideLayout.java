package org.stemma.web.identify.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Lays a map out on both sides of its centre: makers and sources to the left, what came of it to
 * the right. Each node has a row to itself on its side, so none can overlap, however many there
 * are.
 */
final class WideLayout {
  private static final int BOX = 272;
  private static final int CENTRE = 236;
  private static final int ROW = MapDrawing.BOX_HEIGHT + 8;
  private static final int BETWEEN_BRANCHES = 18;
  private static final int BEND = 18;
  private static final int LABEL = 128;
  private static final int LINK = 2 * BEND + LABEL + BEND;
  private static final int MIDDLE = MapDrawing.BOX_HEIGHT / 2;

  /**
   * A node stays this near the top of its neighbours, so that a tall map begins with its centre.
   */
  private static final int FURTHEST_DOWN = 4 * ROW;

  private final List<MapDrawing.Box> boxes = new ArrayList<>();
  private final List<MapDrawing.Label> labels = new ArrayList<>();
  private final StringBuilder lines = new StringBuilder();

  private WideLayout() {}

  static MapDrawing of(MapNode centre) {
    List<MapNode.Branch> left = new ArrayList<>();
    List<MapNode.Branch> right = new ArrayList<>();
    centre.branches().forEach(branch -> (branch.upstream() ? left : right).add(branch));
    WideLayout layout = new WideLayout();
    int y = drop(Math.max(height(left), height(right)));
    layout.boxes.add(new MapDrawing.Box(centre, "", 0, y, CENTRE, false));
    layout.fan(left, 0, y, y - drop(height(left)), -1);
    layout.fan(right, CENTRE, y, y - drop(height(right)), 1);
    return MapDrawing.around(layout.boxes, layout.labels, layout.lines.toString());
  }

  /** Draws branches from the edge of a node, downwards from {@code top}. */
  private void fan(List<MapNode.Branch> branches, int edge, int nodeY, int top, int side) {
    int y = top;
    for (MapNode.Branch branch : branches) {
      int fork = edge + side * (LINK - BEND);
      int level = y + drop(height(branch)) + MIDDLE;
      elbow(edge, nodeY + MIDDLE, edge + side * BEND, level, fork - side * BEND / 2);
      labels.add(
          new MapDrawing.Label(
              branch.label(),
              edge + side * (BEND + 8) - (side < 0 ? LABEL : 0),
              level - MapDrawing.LABEL_HEIGHT,
              LABEL,
              true));
      for (MapNode node : branch.nodes()) {
        int boxY = y + drop(height(node));
        int near = edge + side * LINK;
        elbow(fork - side * BEND / 2, level, fork, boxY + MIDDLE, near);
        boxes.add(
            new MapDrawing.Box(
                node, branch.label(), side < 0 ? near - BOX : near, boxY, BOX, side < 0));
        fan(node.branches(), near + side * BOX, boxY, y, side);
        y += height(node);
      }
      y += BETWEEN_BRANCHES;
    }
  }

  /** A line that goes across, up or down at {@code turn}, and across again, with round corners. */
  private void elbow(int fromX, int fromY, int turn, int toY, int toX) {
    int radius = Math.min(BEND / 2, Math.abs(toY - fromY) / 2);
    int dx = Integer.signum(toX - fromX) * radius;
    int dy = Integer.signum(toY - fromY) * radius;
    lines.append(
        String.format(
            Locale.ROOT,
            "M%d %dH%dq%d 0 %d %dV%dq0 %d %d %dH%d",
            fromX,
            fromY,
            turn - dx,
            dx,
            dx,
            dy,
            toY - dy,
            dy,
            dx,
            dy,
            toX));
  }

  private static int drop(int height) {
    return Math.max(0, Math.min(FURTHEST_DOWN, (height - ROW) / 2));
  }

  private static int height(MapNode node) {
    return Math.max(ROW, height(node.branches()));
  }

  private static int height(MapNode.Branch branch) {
    return branch.nodes().stream().mapToInt(WideLayout::height).sum();
  }

  private static int height(List<MapNode.Branch> branches) {
    return Math.max(
        0,
        branches.stream().mapToInt(branch -> height(branch) + BETWEEN_BRANCHES).sum()
            - BETWEEN_BRANCHES);
  }
}
