package org.stemma.index;

import org.stemma.model.SeriesPlace;
import org.stemma.model.Work;

/** A work's place in a series, as a term that sorts by the numbering. */
public record SeriesOrder(String workId, String number) {
  private static final int LONGEST = 60;

  /** What every term of a series begins with. */
  public static String prefix(String seriesId) {
    return seriesId + "|";
  }

  public static SeriesOrder parse(String term) {
    String[] parts = term.split("\t", 3);
    return new SeriesOrder(parts[1], parts[2]);
  }

  /** The words before the first number vary ("v.", "Bd.") and are passed over. */
  static String term(SeriesPlace place, Work work) {
    String number = place.number().substring(0, Math.min(LONGEST, place.number().length()));
    int digit = 0;
    while (digit < number.length() && !Character.isDigit(number.charAt(digit))) {
      digit++;
    }
    String key = ShelfOrder.natural(digit < number.length() ? number.substring(digit) : number);
    String byDate = "~" + (work.year() == null ? "" : String.valueOf(50_000 + work.year()));
    return prefix(place.series().id())
        + (key.isEmpty() ? byDate : key)
        + "\t"
        + work.id()
        + "\t"
        + number;
  }
}
