package org.stemma.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShelfOrderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "CD 9 | CD 5100 | CD 51003 | CD 51004 | CD 51004 vol. 2 | CD 51004 vol. 10 | CD 51005",
        "P35 .A1 | PA9 | PA76 .B2 | PA76.5 .A1 | PA76.73.C15 | PA76.73 .C2 | PA76.8 | PA761",
        "PT8876 1990 | PT8876.A3 | PT8876 .A3 1990 | PT8876 .A3 1990b | PT8876.A3 F7 | PT8876.A35",
        "E99 .C5 v.2 | E99 .C5 v.11 | e99 .C51 | E99 .C6 no9 | E99 .C6 no10",
        "005.13 KNU | 92 B | 599 ZED | 599.5 A35 | 599.5 A4 | 599.51 | 599.5/2 | 599.6 | 600",
        "Y 4.2:A 9 | Y 4.2:A 10 | Y 4.10:A 1",
        "FICTION ADAMS | Fiction Émile | FICTION SMITH"
      })
  void putsCallNumbersInOrder(String shelf) {
    List<String> numbers = List.of(shelf.split(" \\| "));
    assertThat(numbers.stream().map(n -> FilingOrder.unique(ShelfOrder.key(n), "m1")).toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }
}
