package org.stemma.web.identify.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class TimelineTest {
  @Property(seed = "1867", tries = 200)
  void eachEditionIsCountedOnceInTheStepThatHoldsItsYear(
      @ForAll @Size(min = 2, max = 80) List<@IntRange(min = -800, max = 2100) Integer> years) {
    List<Timeline.Step> steps = Timeline.of(years).steps();

    assertThat(steps).hasSizeLessThanOrEqualTo(Timeline.MOST_STEPS);
    assertThat(steps.stream().mapToInt(Timeline.Step::count).sum())
        .isEqualTo(Set.copyOf(years).size() == 1 ? 0 : years.size());
    for (Timeline.Step step : steps) {
      assertThat((long) step.count())
          .isEqualTo(
              years.stream().filter(year -> year >= step.from() && year <= step.to()).count());
      assertThat(step.height() > 0).isEqualTo(step.count() > 0);
    }
  }

  @Test
  void stepsBeginOnRoundYears() {
    assertThat(Timeline.of(List.of(1867, 1963, 2009)).steps())
        .extracting(Timeline.Step::from)
        .containsExactly(1860, 1880, 1900, 1920, 1940, 1960, 1980, 2000);
  }
}
