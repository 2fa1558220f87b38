package org.stemma.web.identify.map;

import java.util.List;
import org.stemma.model.Coded;

/**
 * A work or agent on a map, with the branches that lead on from it if it is open.
 *
 * @param id empty for a work that the library lacks and for the link to the rest of a branch
 * @param toggle the address that opens or closes it, or empty where it cannot be
 */
record MapNode(
    String id,
    Kind kind,
    String title,
    String detail,
    String href,
    String toggle,
    boolean open,
    List<Branch> branches) {
  /** How a node is drawn. */
  enum Kind implements Coded {
    WORK,
    AGENT,
    LACKING,
    MORE
  }

  /**
   * The nodes in one relationship to another.
   *
   * @param upstream whether they came before it, as its makers and sources did
   */
  record Branch(String label, boolean upstream, List<MapNode> nodes) {}

  static MapNode leaf(String id, Kind kind, String title, String detail, String href) {
    return new MapNode(id, kind, title, detail, href, "", false, List.of());
  }

  MapNode closed(String opener) {
    return new MapNode(id, kind, title, detail, href, opener, false, List.of());
  }

  MapNode opened(String closer, List<Branch> grown) {
    return new MapNode(id, kind, title, detail, href, closer, true, grown);
  }

  String code() {
    return kind.code();
  }
}
