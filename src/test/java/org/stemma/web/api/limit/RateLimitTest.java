package org.stemma.web.api.limit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.settings.Settings;

class RateLimitTest {
  private static final Network CLIENT = Network.address("192.0.2.1").orElseThrow();

  private final AtomicLong now = new AtomicLong(-5);

  @Test
  void aMinutesRequestsMayComeAtOnceAndThenComeBackEvenly() {
    RateLimit limit = new RateLimit(Settings.defaults(), now::get);
    assertThat(IntStream.range(0, 7000).filter(i -> limit.admit(CLIENT) == 0).count())
        .isEqualTo(6000);
    assertThat(limit.admit(Network.address("192.0.2.2").orElseThrow())).isZero();
    now.addAndGet(Duration.ofSeconds(1).toNanos());
    assertThat(IntStream.range(0, 7000).filter(i -> limit.admit(CLIENT) == 0).count())
        .isEqualTo(100);
  }

  @Test
  void waitingAsToldIsEnoughAndASecondLessIsNot() {
    Random random = new Random(3);
    for (int round = 0; round < 200; round++) {
      RateLimit limit =
          new RateLimit(
              Settings.defaults().with("api.requests-per-minute", "" + (1 + random.nextInt(90))),
              now::get);
      long wait = 0;
      while (wait == 0) {
        now.addAndGet(random.nextInt(300_000_000));
        wait = limit.admit(CLIENT);
      }
      now.addAndGet(Duration.ofSeconds(wait - 1).toNanos());
      assertThat(limit.admit(CLIENT)).isOne();
      now.addAndGet(Duration.ofSeconds(1).toNanos());
      assertThat(limit.admit(CLIENT)).isZero();
    }
  }

  @Test
  void zeroIsNoLimit() {
    RateLimit limit =
        new RateLimit(Settings.defaults().with("api.requests-per-minute", "0"), now::get);
    assertThat(IntStream.range(0, 7000).mapToLong(i -> limit.admit(CLIENT)).sum()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "192.0.2.1 | 192.0.2.9 | 192.0.2.1",
        "10.1.2.3 | 192.0.2.9 | 192.0.2.9",
        "10.1.2.3 | 192.0.2.8, 192.0.2.9:4711, 10.0.0.1 | 192.0.2.9",
        "10.1.2.3 | 192.0.2.8, unknown | 10.1.2.3",
        "10.1.2.3 | 999.0.2.8 | 10.1.2.3",
        "10.1.2.3 | '' | 10.1.2.3",
        "[0:0:0:0:0:0:0:1] | ::ffff:192.0.2.9 | 192.0.2.9",
        "::1 | [2001:db8:0:1::7]:443 | 2001:db8:0:1:ffff::",
        "fe80::1%2 | 192.0.2.9 | fe80::2"
      })
  void theClientIsTheNearestHopThatIsNoProxy(String peer, String forwardedFor, String client) {
    Clients clients =
        new Clients(Settings.defaults().with("api.trusted-proxies", "10.0.0.0/8, ::1"));
    assertThat(clients.of(peer, List.of(forwardedFor)))
        .isEqualTo(Network.address(client).orElseThrow().subscriber())
        .isNotEqualTo(Network.address("192.0.2.77").orElseThrow().subscriber());
  }
}
