package org.stemma.cluster;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;

/** Counting and grouping whose results depend on the values alone, never on hashing. */
public final class Tally {
  private Tally() {}

  /** The distinct values, the most frequent first, and equals in the order first met. */
  public static <T> List<T> ranked(Stream<T> values) {
    return heldBy(values, 1);
  }

  /** As {@link #ranked}, but only those met at least so many times. */
  public static <T> List<T> heldBy(Stream<T> values, int least) {
    Map<T, Integer> counts = new LinkedHashMap<>();
    values.forEachOrdered(value -> counts.merge(value, 1, Integer::sum));
    List<Map.Entry<T, Integer>> entries = new ArrayList<>(counts.entrySet());
    entries.sort(Map.Entry.<T, Integer>comparingByValue().reversed());
    List<T> ranked = new ArrayList<>(entries.size());
    for (Map.Entry<T, Integer> entry : entries) {
      if (entry.getValue() >= least) {
        ranked.add(entry.getKey());
      }
    }
    return ranked;
  }

  public static <T> Optional<T> commonest(Stream<T> values) {
    return ranked(values).stream().findFirst();
  }

  public static <T, K> Map<K, List<T>> by(Collection<T> values, Function<T, K> key) {
    return byEach(values, value -> List.of(key.apply(value)));
  }

  /** Files each value under every one of its keys. */
  @Internal
  public static <T, K> Map<K, List<T>> byEach(
      Collection<T> values, Function<T, Collection<K>> keys) {
    Map<K, List<T>> groups = new LinkedHashMap<>();
    for (T value : values) {
      for (K key : keys.apply(value)) {
        groups.computeIfAbsent(key, k -> new ArrayList<>(2)).add(value);
      }
    }
    return groups;
  }
}
