package org.stemma.settings;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LabelsTest {
  @Test
  void aCodeWithoutALabelIsShownAsItIs() {
    Labels labels = new Labels(Settings.defaults().with("branch.MAIN", "Central Library"));
    assertThat(labels.branch("main")).isEqualTo("Central Library");
    assertThat(labels.location("MAIN")).isEqualTo("MAIN");
  }
}
