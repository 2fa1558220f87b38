package org.stemma.web.obtain;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.stemma.availability.Stock;
import org.stemma.model.Item;
import org.stemma.model.SerialHolding;
import org.stemma.web.Wording;

/**
 * One copy, or several that a reader could not tell apart.
 *
 * @param tone the class that colours its status
 */
record CopyLine(String tone, String status, String place, String callNumber, List<String> remarks) {

  /** The runs of a serial, and then the copies. */
  static List<CopyLine> of(Stock stock, Wording words) {
    return Stream.concat(
            stock.holdings().stream().map(holding -> of(holding, words)),
            of(stock.copies(), words).stream())
        .toList();
  }

  private static List<CopyLine> of(List<Item> copies, Wording words) {
    return copies.stream()
        .map(copy -> of(copy, words))
        .collect(groupingBy(line -> line, LinkedHashMap::new, counting()))
        .entrySet()
        .stream()
        .map(same -> same.getKey().times(same.getValue(), words))
        .toList();
  }

  private static CopyLine of(SerialHolding holding, Wording words) {
    return new CopyLine(
        "none",
        words.text("get-it.holdings"),
        Wording.dotted(holding.branch(), holding.location()),
        holding.callNumber(),
        Stream.concat(holding.runs().stream(), Stream.of(holding.note()))
            .filter(s -> !s.isEmpty())
            .toList());
  }

  private static CopyLine of(Item copy, Wording words) {
    String status = words.label(copy.status());
    String tone =
        switch (copy.status()) {
          case AVAILABLE, LIBRARY_USE_ONLY -> "good";
          case IN_TRANSIT, ON_HOLD, ON_LOAN, ON_ORDER -> "wait";
          case UNAVAILABLE, MISSING -> "bad";
          case UNKNOWN -> "none";
        };
    return new CopyLine(
        tone,
        copy.due().isEmpty() ? status : words.text("get-it.due", status, day(copy.due(), words)),
        Wording.dotted(copy.branch(), copy.location()),
        (copy.callNumber() + " " + copy.volume()).strip(),
        Stream.of(copy.statusNote(), copy.restrictions(), copy.note())
            .filter(s -> !s.isEmpty() && !s.equalsIgnoreCase(status))
            .distinct()
            .toList());
  }

  private CopyLine times(long count, Wording words) {
    return count == 1
        ? this
        : new CopyLine(
            tone,
            status + " (" + words.text("count.copies", count) + ")",
            place,
            callNumber,
            remarks);
  }

  private static String day(String date, Wording words) {
    try {
      return words.date(LocalDate.parse(date));
    } catch (DateTimeParseException e) {
      return date;
    }
  }
}
