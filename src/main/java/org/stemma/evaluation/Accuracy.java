package org.stemma.evaluation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.stemma.annotation.Internal;

/**
 * How well the works that were found agree with the labels. Precision and recall are B-cubed:
 * shares that are taken for each record and then averaged. The pairwise figures count pairs of
 * records, so large works weigh more in them.
 */
@Internal
public record Accuracy(
    int records, double precision, double recall, double pairwisePrecision, double pairwiseRecall) {
  /** The work that a record's label gives it, and the one that the catalogue does. */
  record Placement(String labelled, String found) {}

  static Accuracy of(List<Placement> records) {
    Map<Placement, Long> agreeing = sizes(records, placement -> placement);
    Map<String, Long> labelled = sizes(records, Placement::labelled);
    Map<String, Long> found = sizes(records, Placement::found);
    double precision = 0;
    double recall = 0;
    for (Placement record : records) {
      double together = requireNonNull(agreeing.get(record));
      precision += together / requireNonNull(found.get(record.found()));
      recall += together / requireNonNull(labelled.get(record.labelled()));
    }
    return new Accuracy(
        records.size(),
        precision / records.size(),
        recall / records.size(),
        shareOfPairs(agreeing, found),
        shareOfPairs(agreeing, labelled));
  }

  /** Each set counts the same, whatever its size. */
  public static Accuracy mean(Collection<Accuracy> sets) {
    return new Accuracy(
        sets.stream().mapToInt(Accuracy::records).sum(),
        mean(sets, Accuracy::precision),
        mean(sets, Accuracy::recall),
        mean(sets, Accuracy::pairwisePrecision),
        mean(sets, Accuracy::pairwiseRecall));
  }

  private static double mean(Collection<Accuracy> sets, ToDoubleFunction<Accuracy> figure) {
    return sets.stream().mapToDouble(figure).average().orElseThrow();
  }

  private static <K> Map<K, Long> sizes(List<Placement> records, Function<Placement, K> group) {
    return records.stream().collect(groupingBy(group, counting()));
  }

  /** Where there are no pairs, none can be wrong. */
  private static double shareOfPairs(Map<?, Long> part, Map<?, Long> whole) {
    long all = pairs(whole);
    return all == 0 ? 1 : (double) pairs(part) / all;
  }

  private static long pairs(Map<?, Long> sizes) {
    return sizes.values().stream().mapToLong(size -> size * (size - 1) / 2).sum();
  }
}
