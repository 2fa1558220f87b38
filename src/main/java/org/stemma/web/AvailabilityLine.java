package org.stemma.web;

import java.util.List;
import org.stemma.index.Copies;
import org.stemma.model.Item;
import org.stemma.model.SerialHolding;

/**
 * Whether something can be had now, in a line shown by {@code fragments/availability :: line}.
 *
 * @param tone "good", "wait" or "none"
 * @param text what is said of the copies, or empty where there is only online access
 */
public record AvailabilityLine(String tone, String text, boolean online) {
  public static AvailabilityLine of(Wording words, Copies counts, boolean online) {
    int copies = counts.total();
    int onShelf = counts.onShelf();
    if (onShelf > 0) {
      String key = onShelf == copies ? "availability.all" : "availability.some";
      return new AvailabilityLine("good", words.text(key, onShelf, copies), online);
    }
    if (counts.unknown() > 0) {
      return new AvailabilityLine("none", words.text("count.copies", copies), online);
    }
    if (copies > 0) {
      return new AvailabilityLine("wait", words.text("availability.out", copies), online);
    }
    return new AvailabilityLine("none", online ? "" : words.text("availability.none"), online);
  }

  /** A serial may have holdings and no copies. */
  public static AvailabilityLine of(
      Wording words, List<Item> copies, List<SerialHolding> holdings, boolean online) {
    if (copies.isEmpty() && !holdings.isEmpty()) {
      return new AvailabilityLine("good", words.text("availability.held"), online);
    }
    int onShelf = (int) copies.stream().filter(Item::onShelf).count();
    int unknown =
        (int) copies.stream().filter(copy -> copy.status() == Item.Status.UNKNOWN).count();
    return of(words, new Copies(copies.size(), onShelf, unknown, 0), online);
  }
}
