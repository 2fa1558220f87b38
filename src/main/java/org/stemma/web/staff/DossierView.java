package org.stemma.web.staff;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A work or an entity as the workbench shows it.
 *
 * @param groups a work's versions, the representative one first; an entity has one, with no heading
 */
record DossierView(
    String id,
    boolean isWork,
    String kind,
    String title,
    List<String> facts,
    String href,
    String readerHref,
    List<Group> groups,
    List<Tie> ties) {
  /** A version. It has a link that makes it the representative version, unless it already is. */
  record Group(String heading, String title, String representHref, List<Row> rows) {}

  /** An edition or heading. */
  record Row(
      String pick, String title, List<String> details, String note, String reason, String href) {}

  /** A relationship. The link is empty where the library lacks the target. */
  record Tie(
      String label, String title, String detail, String reason, String href, String removeHref) {
    String text() {
      return label + ": " + title + (detail.isEmpty() ? "" : " (" + detail + ")");
    }
  }

  /** Lists each row once, although a bilingual edition appears under two versions. */
  List<Row> rows() {
    Set<String> seen = new HashSet<>();
    return groups.stream()
        .flatMap(group -> group.rows().stream())
        .filter(row -> seen.add(row.pick()))
        .toList();
  }
}
