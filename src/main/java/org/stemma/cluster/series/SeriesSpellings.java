package org.stemma.cluster.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.stemma.annotation.Internal;
import org.stemma.collect.DisjointSets;
import org.stemma.model.Heading;
import org.stemma.text.Folding;

/**
 * Joins the headings of one series. Many series have like names, so a likeness counts only between
 * headings whose editions have the same author or come from the same body or publisher.
 *
 * @param <T> what bears a heading
 */
@Internal
public final class SeriesSpellings<T> {
  private final SeriesWords kinds;
  private final Function<T, Heading> heading;
  private final Function<T, SeriesOrigin> lookUp;
  private final Map<T, SeriesOrigin> origins = new HashMap<>();

  public SeriesSpellings(
      SeriesWords kinds, Function<T, Heading> heading, Function<T, SeriesOrigin> lookUp) {
    this.kinds = kinds;
    this.heading = heading;
    this.lookUp = lookUp;
  }

  public void join(List<T> series, DisjointSets<T> groups) {
    Map<String, List<T>> bySpelling = new LinkedHashMap<>();
    Map<List<String>, List<T>> byCore = new HashMap<>();
    for (T one : series) {
      SeriesName name = nameOf(one);
      if (!name.words().isEmpty()) {
        bySpelling.computeIfAbsent(name.spelling(), first -> new ArrayList<>()).add(one);
        byCore.computeIfAbsent(name.core(), first -> new ArrayList<>()).add(one);
      }
      if (!heading.apply(one).qualifier().isEmpty()) {
        groups.state(one, "filed under", Folding.fold(heading.apply(one).qualifier()));
      }
    }
    for (List<T> alike : bySpelling.values()) {
      for (int i = 1; i < alike.size(); i++) {
        for (T other : alike.subList(0, i)) {
          if (!groups.together(alike.get(i), other) && haveOneOrigin(alike.get(i), other)) {
            groups.join(other, alike.get(i));
          }
        }
      }
    }
    for (T one : series) {
      List<String> core = nameOf(one).core();
      for (int start = 0; start < core.size(); start++) {
        for (T other : byCore.getOrDefault(core.subList(start, core.size()), List.of())) {
          if (!groups.together(one, other) && isFullerForm(one, core.subList(0, start), other)) {
            groups.join(other, one);
          }
        }
      }
    }
  }

  /**
   * A series that is filed under an author is not all that the author's publisher has by that name.
   */
  private boolean haveOneOrigin(T one, T other) {
    return origin(one).hasAuthorOf(origin(other))
        || (!isUnderAuthor(one) && !isUnderAuthor(other) && origin(one).hasIssuerOf(origin(other)));
  }

  private boolean isUnderAuthor(T one) {
    return !heading.apply(one).qualifier().isEmpty() && !origin(one).author().isEmpty();
  }

  /**
   * Whether a name only adds to another of the same author's series a genre, the author's name, or
   * the title or forename of its hero: "An Ada Finch mystery" and "Finch".
   */
  private boolean isFullerForm(T fuller, List<String> before, T shorter) {
    List<String> core = nameOf(shorter).core();
    if (core.stream().allMatch(kinds.distinguishing().or(kinds.genre()))
        || before.stream().anyMatch(kinds.distinguishing())
        || !origin(fuller).hasAuthorOf(origin(shorter))) {
      return false;
    }
    List<String> author = Folding.words(origin(fuller).author());
    List<String> publishers =
        Folding.words(origin(fuller).publisher() + " " + origin(shorter).publisher());
    if (author.containsAll(core) || publishers.containsAll(core)) {
      return false;
    }
    // The "s" is what folding leaves of a possessive.
    long added =
        before.stream()
            .filter(word -> !author.contains(word) && !word.equals("s"))
            .filter(kinds.honorific().or(kinds.article()).negate())
            .count();
    return added == 0 || (added == 1 && core.size() == 1 && nameOf(fuller).namesAGenre());
  }

  private SeriesName nameOf(T one) {
    return SeriesName.of(heading.apply(one).name(), kinds);
  }

  private SeriesOrigin origin(T one) {
    return origins.computeIfAbsent(
        one, first -> lookUp.apply(one).under(heading.apply(one).qualifier()));
  }
}
