package org.stemma.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LruCacheTest {
  @ParameterizedTest
  @CsvSource({"128, 100", "1024, 800", "65536, 800"})
  void keepsFewerInASmallHeap(long megabytes, int kept) {
    LruCache<Integer, String> recent = new LruCache<>(800, megabytes << 20);
    IntStream.rangeClosed(0, kept).forEach(key -> recent.get(key, unused -> "kept"));

    assertThat(recent.get(1, unused -> "read again")).isEqualTo("kept");
    assertThat(recent.get(0, unused -> "read again")).isEqualTo("read again");
  }
}
