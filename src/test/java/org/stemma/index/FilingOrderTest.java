package org.stemma.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.stemma.settings.Settings;

class FilingOrderTest {
  private final FilingOrder order = new FilingOrder(Settings.defaults());

  @Test
  void filesWordByWordAndNumbersByValue() {
    assertThat(
            Stream.of("2 cats", "10 cats", "\"Éclair\"", "New", "New, Ann", "new York", "Newark")
                .map(text -> FilingOrder.unique(order.key(text), "w1"))
                .toList())
        .isSorted();
  }

  @Test
  void filesAllOfOneSurnameTogether() {
    assertThat(
            Stream.of("Tyler", "Tyler, Liv", "Tyler, Zoe", "Tyler-McGraw, M.", "Tyler Pounds Field")
                .map(name -> FilingOrder.unique(order.nameKey(name), "a1"))
                .toList())
        .isSorted();
  }

  @Property(seed = "3")
  void filesATextBetweenTheKeysOfItsBeginning(
      @ForAll @AlphaChars @StringLength(max = 9) String start,
      @ForAll @AlphaChars @StringLength(max = 9) String rest) {
    assertThat(FilingOrder.unique(order.key(start + rest), "w1"))
        .isGreaterThan(order.key(start))
        .isLessThan(order.keyAfter(start));
  }
}
