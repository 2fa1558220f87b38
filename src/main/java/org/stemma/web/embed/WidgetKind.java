package org.stemma.web.embed;

import java.util.List;
import org.stemma.model.Coded;

/** The widgets. The element of SHELF is stemma-shelf. */
enum WidgetKind implements Coded {
  SEARCH(56, "search", "branch", "audience", "no-suggestions"),
  RESULTS(880, "search", "branch", "audience", "size", "heading", "no-suggestions"),
  SHELF(400, "search", "branch", "audience", "size", "heading"),
  WORK(560, "work", "isbn", "branch", "audience", "size");

  private final int frameHeight;
  private final String attributes;

  WidgetKind(int frameHeight, String... own) {
    this.frameHeight = frameHeight;
    attributes = String.join(" ", own) + " theme accent lang new-tab";
  }

  String tag() {
    return "stemma-" + code();
  }

  /** In pixels: a frame cannot grow to fit without a script on the page around it. */
  int frameHeight() {
    return frameHeight;
  }

  List<String> attributes() {
    return List.of(attributes.split(" ", -1));
  }

  boolean hasBox() {
    return this == SEARCH || this == RESULTS;
  }
}
