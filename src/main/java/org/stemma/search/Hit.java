package org.stemma.search;

import java.util.List;
import org.stemma.index.Clue;
import org.stemma.index.EditionSummary;
import org.stemma.index.WorkSummary;

/**
 * One result.
 *
 * @param edition the best one for the filters, the words and the reader's language; listed by
 *     version, the best of that version; listed by edition, the edition itself
 * @param title the full title of the work, version or edition that is listed
 * @param creators the names of the work's creators, in their order
 * @param reasons why it matched or where it is found, if title and creators do not show that
 */
public record Hit(
    WorkSummary work,
    EditionSummary edition,
    List<Span> title,
    List<List<Span>> creators,
    List<Reason> reasons) {

  /** "Published as" and "Murder with mirrors". */
  public record Reason(Clue.Kind kind, List<Span> text) {}
}
