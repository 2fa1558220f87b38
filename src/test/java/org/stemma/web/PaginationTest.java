package org.stemma.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaginationTest {
  private static String drawn(int page, int pages) {
    return Pagination.of(page, pages, Integer::toString).steps().stream()
        .map(
            step ->
                (step.afterGap() ? "… " : "")
                    + (step.current() ? "[" + step.number() + "]" : step.href()))
        .collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, ''",
    "1, 2, [1] 2",
    "1, 50, [1] 2 3 4 5",
    "4, 50, 1 2 3 [4] 5 6",
    "9, 50, 1 … 7 8 [9] 10 11",
    "50, 50, 1 … 48 49 [50]"
  })
  void theFirstPageAndTheNeighboursAreOffered(int page, int pages, String expected) {
    assertThat(drawn(page, pages)).isEqualTo(expected);
  }
}
