package org.stemma.ingest.stage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Headings;
import org.stemma.model.AuthorityDescription;
import org.stemma.model.Description;
import org.stemma.model.EditionDescription;
import org.stemma.model.Heading;
import org.stemma.model.HoldingsDescription;
import org.stemma.model.Item;
import org.stemma.store.NameTable;
import org.stemma.store.Packed;

/** A description with all that storing it needs, made ready on any thread. */
@Internal
public record PreparedDescription(
    Description description, Packed packed, Map<Long, Heading> headings) {
  public static PreparedDescription of(Description description) {
    return new PreparedDescription(description, Packed.of(description), headingsOf(description));
  }

  /**
   * The headings, by the ids of their names. A hidden record has none, so that its names do not
   * appear in the catalogue.
   */
  static Map<Long, Heading> headingsOf(Description description) {
    Map<Long, Heading> headings = new HashMap<>();
    if (description instanceof AuthorityDescription authority) {
      authority
          .related()
          .forEach(related -> headings.put(NameTable.idOf(related.target()), related.target()));
    } else if (!isHidden(description)) {
      Headings.of(description).forEach(heading -> headings.put(NameTable.idOf(heading), heading));
    }
    return headings;
  }

  public static boolean isHidden(Description description) {
    return (description instanceof EditionDescription edition && edition.suppressed())
        || (description instanceof HoldingsDescription holdings && holdings.suppressed());
  }

  public static List<Item> itemsOf(Description description) {
    return isHidden(description)
        ? List.of()
        : description instanceof EditionDescription edition
            ? edition.items()
            : description instanceof HoldingsDescription holdings ? holdings.items() : List.of();
  }
}
