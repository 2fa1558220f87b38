package org.stemma.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.WithNull;
import org.junit.jupiter.api.Test;

class CodecTest {
  record Early(String text, int number) {}

  record Later(String text, int number, List<String> added, Years years, boolean flag) {}

  record Everything(
      String text, long large, Integer optional, Set<Role> roles, List<Early> parts) {}

  record Unpackable(Map<String, String> map) {}

  @Property(tries = 300, seed = "1")
  void whatIsPackedComesBack(
      @ForAll String text,
      @ForAll long large,
      @ForAll @WithNull Integer optional,
      @ForAll Set<Role> roles,
      @ForAll List<Integer> numbers) {
    Everything value =
        new Everything(
            text, large, optional, roles, numbers.stream().map(n -> new Early(text, n)).toList());

    assertThat(Codec.unpack(Codec.pack(value), Everything.class)).isEqualTo(value);
  }

  @Test
  void aValueLargerThanTheFirstBufferComesBack() {
    String text = "døde 字典 𝄞".repeat(20_000);

    assertThat(Codec.unpack(Codec.pack(text), String.class)).isEqualTo(text);
  }

  @Test
  void componentsAddedAtTheEndReadAsEmpty() {
    assertThat(Codec.unpack(Codec.pack(new Early("Brand", -1866)), Later.class))
        .isEqualTo(new Later("Brand", -1866, List.of(), null, false));
  }

  @Test
  void aTypeThatCannotBePackedIsNamed() {
    assertThatThrownBy(() -> Codec.pack(new Unpackable(Map.of())))
        .hasMessageContaining("java.util.Map");
  }
}
