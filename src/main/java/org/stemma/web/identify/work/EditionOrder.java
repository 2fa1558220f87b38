package org.stemma.web.identify.work;

import static java.util.Comparator.comparing;

import java.util.Comparator;
import org.stemma.model.Coded;

/** The order of the editions within a version. */
enum EditionOrder implements Coded {
  /** Those that can be had now, then the newest. */
  AT_HAND,
  NEWEST,
  OLDEST;

  Comparator<EditionOption> comparator() {
    Comparator<EditionOption> newest =
        comparing(EditionOption::year, Comparator.nullsLast(Comparator.reverseOrder()));
    return switch (this) {
      case AT_HAND -> comparing((EditionOption option) -> !option.isAtHand()).thenComparing(newest);
      case NEWEST -> newest;
      case OLDEST ->
          comparing(EditionOption::year, Comparator.nullsLast(Comparator.naturalOrder()));
    };
  }
}
