package org.stemma.web.identify;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SummaryTest {
  @Test
  void aLongSummaryIsFoldedBetweenSentencesAndLosesNothing() {
    String text = "A boy and a man go down the river on a raft. ".repeat(30).strip();

    Summary summary = Summary.of(text).get(0);

    assertThat(summary.start()).hasSizeBetween(120, 420).endsWith("raft.");
    assertThat(summary.start() + " " + summary.rest()).isEqualTo(text);
  }

  @Test
  void aShortOneIsWhole() {
    assertThat(Summary.of("One. Two.")).containsExactly(new Summary("One. Two.", "", ""));
  }
}
