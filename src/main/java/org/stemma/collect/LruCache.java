package org.stemma.collect;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.stemma.annotation.Internal;

/** The most recently used values, for one thread. */
@Internal
public final class LruCache<K, V> {
  private static final long ROOMY_HEAP = 1L << 30;

  private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
  private final int most;

  public LruCache(int most) {
    this(most, Runtime.getRuntime().maxMemory());
  }

  /** In a small heap it keeps fewer, in proportion. */
  LruCache(int most, long heapBytes) {
    this.most = (int) (most * Math.min(heapBytes, ROOMY_HEAP) / ROOMY_HEAP);
  }

  public V get(K key, Function<K, V> load) {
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
