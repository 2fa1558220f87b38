package org.stemma.availability;

import static java.util.Comparator.comparing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.model.Coded;
import org.stemma.model.Item;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.SerialHolding;

/**
 * What the library has of one edition, with branches and locations by their names.
 *
 * @param copies the best first
 * @param online links to the edition itself, through the proxy where there is one
 */
public record Stock(
    Manifestation edition,
    List<Item> copies,
    List<SerialHolding> holdings,
    List<Link> online,
    Freshness freshness) {

  /** How far the statuses can be trusted. Each copy says when its status was reported. */
  public enum Freshness implements Coded {
    /** The library system has just answered. */
    LIVE,
    /**
     * The last known statuses: the library system was not asked, does not know the record, or left
     * a status open.
     */
    RECORDED,
    /** The last known statuses, since the library system gave no usable answer. */
    UNREACHABLE
  }

  /** On the shelf first, then those soonest back; among equals, those without restrictions. */
  static final Comparator<Item> BEST_COPY =
      comparing(Item::status)
          .thenComparing(copy -> copy.due().isEmpty())
          .thenComparing(Item::due)
          .thenComparing(copy -> !copy.restrictions().isEmpty());

  /** Editions that can be had now, then those to wait for, then those of which nothing is held. */
  public static final Comparator<Stock> BEST_EDITION =
      comparing(Stock::prospect)
          .thenComparing(
              stock -> stock.copies.isEmpty() ? null : stock.copies.get(0),
              Comparator.nullsLast(BEST_COPY));

  /** Leaves out an edition whose copies an earlier one shows, as a story shows its anthology's. */
  @Internal
  public static List<Stock> distinct(List<Stock> stocks) {
    Set<String> seen = new HashSet<>();
    return stocks.stream().filter(stock -> seen.add(stock.edition.holder().id())).toList();
  }

  public boolean isEmpty() {
    return copies.isEmpty() && holdings.isEmpty() && online.isEmpty();
  }

  /** Whether the first copy is on the shelf, or the edition is online. */
  public boolean isAtHand() {
    return prospect().compareTo(Prospect.ONLINE) <= 0;
  }

  private enum Prospect {
    ON_SHELF,
    ONLINE,
    HELD,
    NOTHING
  }

  private Prospect prospect() {
    if (!copies.isEmpty() && copies.get(0).onShelf()) {
      return Prospect.ON_SHELF;
    }
    if (!online.isEmpty()) {
      return Prospect.ONLINE;
    }
    return isEmpty() ? Prospect.NOTHING : Prospect.HELD;
  }
}
