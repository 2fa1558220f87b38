package org.stemma.web.identify.edition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemma.text.Folding;
import org.stemma.web.identify.page.Fact;

/** The descriptions of several editions, aligned by label, with the words that differ marked. */
record EditionComparison(List<Row> differing, List<Row> shared) {
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}\\p{M}\\p{N}]+|[^\\p{L}\\p{M}\\p{N}]+");

  /** One label, with a cell for each edition. */
  record Row(String label, List<Cell> cells) {}

  /** What one edition says, line by line. It may say nothing. */
  record Cell(List<List<Run>> lines) {}

  /** A stretch of text, marked where some other edition lacks its words. */
  record Run(String text, boolean marked) {}

  static EditionComparison of(List<List<Fact>> editions) {
    List<Row> differing = new ArrayList<>();
    List<Row> shared = new ArrayList<>();
    for (String label : labels(editions)) {
      List<List<String>> said = editions.stream().map(facts -> lines(facts, label)).toList();
      Set<String> common = new HashSet<>(words(said.get(0)));
      said.forEach(lines -> common.retainAll(words(lines)));
      Row row =
          new Row(
              label,
              said.stream()
                  .map(lines -> new Cell(lines.stream().map(line -> runs(line, common)).toList()))
                  .toList());
      boolean same =
          said.stream()
                  .map(lines -> lines.stream().map(Folding::fold).sorted().toList())
                  .distinct()
                  .count()
              == 1;
      (same ? shared : differing).add(row);
    }
    return new EditionComparison(differing, shared);
  }

  /** Every label, each after the one that it follows in its own description. */
  private static List<String> labels(List<List<Fact>> editions) {
    List<String> labels = new ArrayList<>();
    for (List<Fact> facts : editions) {
      int after = -1;
      for (Fact fact : facts) {
        if (!labels.contains(fact.label())) {
          labels.add(after + 1, fact.label());
        }
        after = labels.indexOf(fact.label());
      }
    }
    return labels;
  }

  private static List<String> lines(List<Fact> facts, String label) {
    return facts.stream()
        .filter(fact -> fact.label().equals(label))
        .flatMap(fact -> fact.values().stream())
        .flatMap(
            value ->
                Stream.of(
                    value.note().isEmpty()
                        ? value.text()
                        : value.text() + " (" + value.note() + ")",
                    value.original()))
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static Set<String> words(List<String> lines) {
    return lines.stream()
        .flatMap(line -> WORD.matcher(line).results())
        .map(word -> Folding.fold(word.group()))
        .collect(Collectors.toSet());
  }

  private static List<Run> runs(String line, Set<String> common) {
    List<String> pieces = WORD.matcher(line).results().map(MatchResult::group).toList();
    List<String> folded = pieces.stream().map(Folding::fold).toList();
    IntPredicate differs =
        i ->
            i >= 0
                && i < pieces.size()
                && !folded.get(i).isEmpty()
                && !common.contains(folded.get(i));
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      // The gap between two marked words is marked too, so that a phrase reads as one.
      boolean marked =
          differs.test(i)
              || (folded.get(i).isEmpty()
                  && differs.test(i - 1)
                  && (differs.test(i + 1) || i + 1 == pieces.size()));
      int last = runs.size() - 1;
      if (last >= 0 && runs.get(last).marked() == marked) {
        runs.set(last, new Run(runs.get(last).text() + pieces.get(i), marked));
      } else {
        runs.add(new Run(pieces.get(i), marked));
      }
    }
    return runs;
  }
}
