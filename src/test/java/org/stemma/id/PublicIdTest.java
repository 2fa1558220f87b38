package org.stemma.id;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stemma.index.Keys;
import org.stemma.store.Ids;

class PublicIdTest {
  @Test
  void readsTheLetterAndTheNumber() {
    assertThat(PublicId.parse("w12")).contains(new PublicId('w', 12));
    assertThat(PublicId.parse("m" + "9".repeat(18)))
        .contains(new PublicId('m', 999_999_999_999_999_999L));
    assertThat(PublicId.is(PublicId.WORK, "m12")).isFalse();
    assertThat(PublicId.isAnyOf(PublicId.ENTITIES, "r3")).isTrue();
    assertThat(PublicId.isAnyOf(PublicId.ENTITIES, "w3")).isFalse();
  }

  @Test
  void everyReaderRefusesTheSameTexts() {
    for (String text :
        List.of("", "w", "12", "W12", "w-1", "w+1", " w1", "w1\n", "w١", "w" + "9".repeat(19))) {
      assertThat(PublicId.parse(text)).as(text).isEmpty();
      assertThat(Ids.number(text)).as(text).isZero();
      assertThat(Keys.numberOf(text)).as(text).isZero();
    }
  }

  @Test
  void theStoreTakesNoLeadingZerosAndTheIndexNoNumberBeyondAnInt() {
    assertThat(Ids.number("w12")).isEqualTo(12);
    assertThat(Ids.number("w012")).isZero();
    assertThat(Keys.numberOf("m2147483647")).isEqualTo(Integer.MAX_VALUE);
    assertThat(Keys.numberOf("m2147483648")).isZero();
  }
}
