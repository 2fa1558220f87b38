package org.stemma.web.identify;

import static java.util.Comparator.comparing;

import java.util.Comparator;
import org.stemma.model.Coded;

/** The order of the editions within a version. */
enum EditionOrder implements Coded {
  /** Those that can be had now, then the newest. */
  AT_HAND,
  NEWEST,
  OLDEST;

  Comparator<Offering> comparator() {
    Comparator<Offering> newest =
        comparing(Offering::year, Comparator.nullsLast(Comparator.reverseOrder()));
    return switch (this) {
      case AT_HAND -> comparing((Offering offering) -> !offering.isAtHand()).thenComparing(newest);
      case NEWEST -> newest;
      case OLDEST -> comparing(Offering::year, Comparator.nullsLast(Comparator.naturalOrder()));
    };
  }
}
