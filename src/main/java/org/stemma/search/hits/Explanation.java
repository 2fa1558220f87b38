package org.stemma.search.hits;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.index.Clue;
import org.stemma.index.EditionCard;
import org.stemma.index.EditionSummary;
import org.stemma.index.ReaderTitle;
import org.stemma.index.WorkCard;
import org.stemma.model.Credit;
import org.stemma.model.Embodiment;
import org.stemma.search.Hit;
import org.stemma.search.Listing;
import org.stemma.search.Span;
import org.stemma.search.query.SoughtWords;

/** Shows why a result matched. */
@Internal
public final class Explanation {
  private static final int MOST_REASONS = 2;
  private static final int LONGEST_REASON = 200;

  private Explanation() {}

  static Hit hit(
      SoughtWords sought, Listing listing, WorkCard work, EditionCard card, Locale titles) {
    EditionSummary edition = card.summary();
    String title =
        switch (listing) {
          case WORK -> ReaderTitle.of(work.summary(), titles).full();
          case VERSION -> edition.version().title();
          case EDITION -> edition.title().full();
        };
    Set<String> open = sought.words();
    open.removeAll(sought.foundIn(title));
    List<List<Span>> creators = new ArrayList<>();
    for (Credit creator : work.summary().creators()) {
      open.removeAll(sought.foundIn(creator.agent().name()));
      creators.add(sought.highlight(creator.agent().name()));
    }
    List<Hit.Reason> reasons = new ArrayList<>();
    if (edition.role() == Embodiment.Role.CONTAINED && listing != Listing.EDITION) {
      reasons.add(reason(sought, new Clue(Clue.Kind.IN_COLLECTION, edition.title().name())));
      open.removeAll(sought.foundIn(edition.title().name()));
    }
    if (!open.isEmpty() || sought.words().isEmpty()) {
      explain(sought, open, clues(work, card), reasons);
    }
    return new Hit(work.summary(), edition, sought.highlight(title), creators, reasons);
  }

  /** If two texts explain the match equally well, the earlier one is shown. */
  public static List<Clue> clues(WorkCard work, EditionCard card) {
    EditionSummary edition = card.summary();
    List<Clue> clues = new ArrayList<>(work.clues());
    if (edition.role() == Embodiment.Role.MAIN) {
      clues.add(new Clue(Clue.Kind.PUBLISHED_AS, edition.title().full()));
    }
    clues.add(new Clue(Clue.Kind.ALSO_KNOWN_AS, work.summary().title().full()));
    clues.add(new Clue(Clue.Kind.ALSO_KNOWN_AS, edition.version().title()));
    clues.addAll(card.clues());
    clues.add(new Clue(Clue.Kind.PUBLISHER, edition.publisher()));
    card.shelfMarks().forEach(mark -> clues.add(new Clue(Clue.Kind.IDENTIFIER, mark)));
    clues.sort(comparing(Clue::kind));
    return clues;
  }

  private static void explain(
      SoughtWords sought, Set<String> open, List<Clue> clues, List<Hit.Reason> reasons) {
    Map<Clue, Set<String>> found = new LinkedHashMap<>();
    for (Clue clue : clues) {
      if (clue.kind() != Clue.Kind.IDENTIFIER) {
        found.put(clue, sought.foundIn(clue.text()));
      } else if (sought.isNumber(clue.text())) {
        reasons.add(new Hit.Reason(clue.kind(), List.of(new Span(clue.text(), true))));
        return;
      }
    }
    for (int i = 0; i < MOST_REASONS; i++) {
      Clue best = null;
      long most = 0;
      for (Map.Entry<Clue, Set<String>> each : found.entrySet()) {
        long opened = each.getValue().stream().filter(open::contains).count();
        // Of two texts that explain the match equally well, the one with more of the other search
        // words is preferred.
        long explained = opened == 0 ? 0 : 100 * opened + each.getValue().size();
        if (explained > most) {
          best = each.getKey();
          most = explained;
        }
      }
      if (best != null) {
        reasons.add(reason(sought, best));
        open.removeAll(sought.foundIn(best.text()));
      }
    }
  }

  /** A long text is cut to what surrounds its first match. */
  private static Hit.Reason reason(SoughtWords sought, Clue clue) {
    String text = clue.text();
    if (text.length() > LONGEST_REASON) {
      Span first = sought.highlight(text).get(0);
      int match = first.matched() || first.text().equals(text) ? 0 : first.text().length();
      int start = text.lastIndexOf(' ', match - LONGEST_REASON / 4) + 1;
      int end = text.indexOf(' ', Math.max(match, start + LONGEST_REASON));
      text =
          (start > 0 ? "…" : "")
              + (end < 0 ? text.substring(start) : text.substring(start, end) + "…");
    }
    return new Hit.Reason(clue.kind(), sought.highlight(text));
  }
}
