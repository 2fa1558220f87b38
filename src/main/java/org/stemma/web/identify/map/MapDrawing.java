package org.stemma.web.identify.map;

import java.util.List;
import org.stemma.web.identify.page.Ellipsis;

/** A map with everything in its place, in the pixels of an SVG image. */
record MapDrawing(
    int left, int width, int height, List<Box> boxes, List<Label> labels, String lines) {
  static final int BOX_HEIGHT = 46;
  static final int LABEL_HEIGHT = 24;
  private static final int WIDEST_SHRUNK = 1650;
  private static final int PADDING = 12;
  private static final int TOGGLE = 34;

  /** A node, with its text cut to fit. Only the centre has no relation. */
  record Box(MapNode node, String relation, int x, int y, int width, boolean mirrored) {
    /** All that the drawing says of it, uncut. */
    String description() {
      return (relation.isEmpty() ? "" : relation + ": ")
          + node.title()
          + (node.detail().isEmpty() ? "" : ", " + node.detail());
    }

    String place() {
      return "translate(" + x + " " + y + ")";
    }

    String classes() {
      return "node "
          + node.code()
          + (relation.isEmpty() ? " centre" : "")
          + (node.open() ? " open" : "");
    }

    int radius() {
      return node.kind() == MapNode.Kind.AGENT ? BOX_HEIGHT / 2 : 6;
    }

    int textX() {
      return mirrored && !node.toggle().isEmpty() ? TOGGLE + 4 : PADDING + radius() / 4;
    }

    int titleY() {
      return node.detail().isEmpty() ? 28 : 20;
    }

    String togglePlace() {
      return "translate("
          + (mirrored ? TOGGLE / 2 + 3 : width - TOGGLE / 2 - 3)
          + " "
          + BOX_HEIGHT / 2
          + ")";
    }

    String title() {
      return Ellipsis.after(node.title(), room() * 10 / 72);
    }

    String detail() {
      return Ellipsis.after(node.detail(), room() * 10 / 62);
    }

    private int room() {
      return width - 2 * PADDING - (node.toggle().isEmpty() ? 0 : TOGGLE - PADDING / 2);
    }
  }

  /** The words on a link, in a space whose top left corner is given. */
  record Label(String text, int x, int y, int width, boolean centred) {
    String shown() {
      return Ellipsis.after(text, width * 10 / 62);
    }

    int textX() {
      return centred ? x + width / 2 : x;
    }

    int textY() {
      return y + LABEL_HEIGHT - 7;
    }

    String anchor() {
      return centred ? "middle" : "start";
    }
  }

  static MapDrawing around(List<Box> boxes, List<Label> labels, String lines) {
    int margin = 4;
    int left = boxes.stream().mapToInt(Box::x).min().orElseThrow() - margin;
    int right = boxes.stream().mapToInt(box -> box.x() + box.width()).max().orElseThrow() + margin;
    int bottom = boxes.stream().mapToInt(Box::y).max().orElseThrow() + BOX_HEIGHT + 2 * margin;
    return new MapDrawing(left, right - left, bottom, boxes, labels, lines);
  }

  /** Whether its text can still be read when it is shrunk to the width of a desktop. */
  boolean mayShrink() {
    return width <= WIDEST_SHRUNK;
  }

  String viewBox() {
    return left + " -4 " + width + " " + height;
  }
}
