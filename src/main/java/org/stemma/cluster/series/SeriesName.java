package org.stemma.cluster.series;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.stemma.annotation.Internal;
import org.stemma.text.Folding;

/**
 * The name of a series, taken apart for comparison.
 *
 * @param words folded, less a first article, any "and" and a last "series"
 * @param core the words less those at the end that name a genre: "Ada Finch" of "An Ada Finch
 *     mystery"
 */
@Internal
public record SeriesName(List<String> words, List<String> core) {
  public static SeriesName of(String name, SeriesWords kinds) {
    List<String> words = new ArrayList<>(Folding.words(name));
    // The "A" of "A. Physics" and "A series" letters a series, and is no article.
    if (words.size() > 1
        && kinds.article().test(words.get(0))
        && !name.startsWith(".", 1)
        && !kinds.series().test(words.get(1))) {
      words.remove(0);
    }
    for (int i = words.size() - 2; i > 0; i--) {
      if (kinds.conjunction().test(words.get(i))) {
        words.remove(i);
      }
    }
    List<String> plain = withoutLast(words, kinds.series());
    return new SeriesName(plain, withoutLast(plain, kinds.genre()));
  }

  private static List<String> withoutLast(List<String> words, Predicate<String> unwanted) {
    int end = words.size();
    while (end > 1 && unwanted.test(words.get(end - 1))) {
      end--;
    }
    return List.copyOf(words.subList(0, end));
  }

  /** Any two names that may be of one series have one of these in common. */
  public List<String> keys() {
    return words.isEmpty()
        ? List.of()
        : List.of("series " + spelling(), "series ending " + core.get(core.size() - 1));
  }

  /** The words run together, except for numbers: "1-12" is not "11-2". */
  String spelling() {
    return String.join(" ", words).replaceAll("(?<!\\d) | (?!\\d)", "");
  }

  boolean namesAGenre() {
    return core.size() < words.size();
  }
}
