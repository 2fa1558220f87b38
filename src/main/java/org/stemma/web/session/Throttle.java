package org.stemma.web.session;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import org.stemma.annotation.Internal;

/** Spaces out attempts to sign in. After the free ones the wait doubles, up to a minute. */
@Internal
public final class Throttle {
  private static final long LONGEST_SECONDS = 60;
  private static final Duration MEMORY = Duration.ofMinutes(15);
  private static final int MOST_REMEMBERED = 100_000;

  /** Something whose attempts are counted together, and how many it gets without waiting. */
  public record Counter(String key, int free) {}

  private record Attempts(int count, Instant last) {}

  private final Cache<Counter, Attempts> attempts =
      Caffeine.newBuilder().maximumSize(MOST_REMEMBERED).build();
  private final InstantSource clock;

  public Throttle(InstantSource clock) {
    this.clock = clock;
  }

  /**
   * Counts an attempt before its outcome is known, so that parallel ones gain nothing. One that
   * must wait is not counted, and so does not lengthen the wait.
   *
   * @return the seconds to wait, or 0 to go ahead
   */
  public synchronized long attempt(List<Counter> counters) {
    Instant now = clock.instant();
    long wait = counters.stream().mapToLong(counter -> wait(counter, now)).max().orElse(0);
    if (wait == 0) {
      counters.forEach(
          counter -> attempts.put(counter, new Attempts(recent(counter, now).count() + 1, now)));
    }
    return wait;
  }

  public synchronized void forget(List<Counter> counters) {
    attempts.invalidateAll(counters);
  }

  private long wait(Counter counter, Instant now) {
    Attempts recent = recent(counter, now);
    int excess = recent.count() - counter.free();
    long pause = excess < 0 ? 0 : Math.min(LONGEST_SECONDS, 5L << Math.min(excess, 4));
    return Math.max(0, pause - Math.max(0, Duration.between(recent.last(), now).toSeconds()));
  }

  private Attempts recent(Counter counter, Instant now) {
    Attempts known = attempts.getIfPresent(counter);
    return known == null || known.last().plus(MEMORY).isBefore(now) ? new Attempts(0, now) : known;
  }
}
