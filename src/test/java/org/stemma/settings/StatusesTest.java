package org.stemma.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.stemma.model.Item;
import org.stemma.model.StemmaException;

class StatusesTest {
  @Test
  void anUnknownWordIsNeverAvailable() {
    Statuses statuses = new Statuses(Settings.defaults());
    assertThat(statuses.of("CHECKED-OUT")).isEqualTo(Item.Status.ON_LOAN);
    assertThat(statuses.of("Not available")).isEqualTo(Item.Status.UNAVAILABLE);
    assertThat(statuses.of("Checked out to a visitor")).isEqualTo(Item.Status.ON_LOAN);
    assertThat(statuses.of("Available next year")).isEqualTo(Item.Status.UNKNOWN);
    assertThat(statuses.of("zq")).isEqualTo(Item.Status.UNKNOWN);
    assertThat(statuses.of("")).isEqualTo(Item.Status.UNKNOWN);
  }

  @Test
  void theSettingsOverrideAWordAndLabelIt() {
    Statuses statuses =
        new Statuses(Settings.defaults().with("status.REFERENCE", "available, Ask at the desk"));
    assertThat(statuses.of("reference")).isEqualTo(Item.Status.AVAILABLE);
    assertThat(statuses.label("reference")).isEqualTo("Ask at the desk");
  }

  @Test
  void aMistypedMeaningIsNamed() {
    assertThatThrownBy(() -> new Statuses(Settings.defaults().with("status.X", "gone")))
        .isInstanceOf(StemmaException.class)
        .hasMessageContaining("status.X")
        .hasMessageContaining("gone");
  }
}
