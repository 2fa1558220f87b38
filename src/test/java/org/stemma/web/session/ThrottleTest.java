package org.stemma.web.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThrottleTest {
  @Test
  void theWaitDoublesUpToAMinuteAndIsThenForgotten() {
    Instant[] now = {Instant.EPOCH};
    Throttle throttle = new Throttle(() -> now[0]);
    List<Throttle.Counter> counters = List.of(new Throttle.Counter("desk", 1));
    List<Long> waits = new ArrayList<>();
    for (int i = 0; i < 7; i++) {
      assertThat(throttle.attempt(counters)).isZero();
      waits.add(throttle.attempt(counters));
      now[0] = now[0].plusSeconds(waits.get(i));
    }
    assertThat(waits).containsExactly(5L, 10L, 20L, 40L, 60L, 60L, 60L);
    now[0] = now[0].plus(Duration.ofMinutes(15));
    throttle.attempt(counters);
    assertThat(throttle.attempt(counters)).isEqualTo(5);
  }
}
