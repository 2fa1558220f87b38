package org.stemma.web;

import org.stemma.index.Copies;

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
    if (counts.holdings() > 0) {
      return new AvailabilityLine("good", words.text("availability.held"), online);
    }
    return new AvailabilityLine("none", online ? "" : words.text("availability.none"), online);
  }
}
