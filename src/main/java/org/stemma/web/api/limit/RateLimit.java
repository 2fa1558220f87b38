package org.stemma.web.api.limit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Ticker;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.stemma.annotation.Internal;
import org.stemma.model.StemmaException;
import org.stemma.settings.Settings;

/**
 * Gives each client a minute's requests, which come back at an even pace. Refused requests cost
 * nothing.
 */
@Internal
public final class RateLimit {
  private static final Duration PERIOD = Duration.ofMinutes(1);
  private static final int MOST_CLIENTS = 100_000;

  private final int perMinute;
  private final Ticker clock;

  /** When each client will have its whole allowance again. */
  private final Cache<Network, AtomicLong> restored;

  public RateLimit(Settings settings, Ticker clock) {
    perMinute = settings.number("api.requests-per-minute");
    if (perMinute < 0) {
      throw new StemmaException(
          "The setting api.requests-per-minute must be 0, for no limit, or more.");
    }
    this.clock = clock;
    restored =
        Caffeine.newBuilder()
            .ticker(clock)
            .maximumSize(MOST_CLIENTS)
            .expireAfterAccess(PERIOD)
            .build();
  }

  public int perMinute() {
    return perMinute;
  }

  /** Counts a request and returns 0, or else returns the seconds until one would be admitted. */
  public long admit(Network client) {
    if (perMinute == 0) {
      return 0;
    }
    AtomicLong due = restored.get(client, unused -> new AtomicLong(clock.read()));
    while (true) {
      long before = due.get();
      long now = clock.read();
      long debt = Math.max(0, before - now) + PERIOD.toNanos() / perMinute;
      if (debt > PERIOD.toNanos()) {
        return Duration.ofNanos(debt - 1).minus(PERIOD).toSeconds() + 1;
      }
      if (due.compareAndSet(before, now + debt)) {
        return 0;
      }
    }
  }
}
