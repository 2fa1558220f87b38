package org.stemma.index;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.stemma.model.Relation;
import org.stemma.model.Title;
import org.stemma.model.Work;

/** How works and editions rank where a search has no preference between them. */
final class StaticRank {
  private StaticRank() {}

  /** Some hundreds of points, where a word in the title is worth a thousand. */
  static int ofWork(WorkSummary summary, Work work, List<VersionInEdition> appearances) {
    long own = appearances.stream().filter(VersionInEdition::isMain).count();
    boolean aboutAWork =
        work.relationships().stream().anyMatch(link -> link.relation() == Relation.ABOUT);

    return (int)
        (150
            + 130 * Math.log1p((double) own)
            + 40 * Math.log1p((double) (appearances.size() - own))
            + 30 * Math.log1p(summary.copies().total())
            - Math.min(40, work.title().name().length() / 3.0)
            - (aboutAWork ? 150 : 0));
  }

  /** Of two titles with all the words searched for, the shorter is nearer to what was typed. */
  static int brevity(Title title) {
    long words = Tokens.of(title.name()).stream().filter(word -> word.length() > 3).count();
    return (int) Math.max(80, 400 - 100 * Math.log((double) Math.max(1, words)));
  }

  /** An edition of the work alone before a collection, then one to be had now, then the newest. */
  static int ofEdition(VersionInEdition appearance) {
    Copies copies = Copies.of(appearance.edition());
    int toBeHad =
        copies.onShelf() > 0
            ? 3
            : appearance.edition().hasOnlineAccess() ? 2 : copies.total() > 0 ? 1 : 0;
    int year = Math.max(0, Math.min(2999, requireNonNullElse(appearance.filingYear(), 0)));
    return (appearance.isMain() ? 20_000 : 0)
        + (appearance.version().abridged() ? 0 : 3000)
        + toBeHad * 3000
        + year;
  }
}
