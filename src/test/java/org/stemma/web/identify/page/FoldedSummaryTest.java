package org.stemma.web.identify.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FoldedSummaryTest {
  @Test
  void aLongSummaryIsFoldedBetweenSentencesAndLosesNothing() {
    String text = "A boy and a man go down the river on a raft. ".repeat(30).strip();

    FoldedSummary summary = FoldedSummary.of(text).get(0);

    assertThat(summary.start()).hasSizeBetween(120, 420).endsWith("raft.");
    assertThat(summary.start() + " " + summary.rest()).isEqualTo(text);
  }

  @Test
  void aShortOneIsWhole() {
    assertThat(FoldedSummary.of("One. Two."))
        .containsExactly(new FoldedSummary("One. Two.", "", ""));
  }
}
