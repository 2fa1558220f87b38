package org.stemma.ingest;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** The most recently used values, for one thread. */
final class Recent<K, V> {
  private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
  private final int most;

  Recent(int most) {
    this.most = most;
  }

  V get(K key, Function<K, V> load) {
    V value = values.get(key);
    if (value == null) {
      value = load.apply(key);
      values.put(key, value);
      if (values.size() > most) {
        values.remove(values.keySet().iterator().next());
      }
    }
    return value;
  }
}
