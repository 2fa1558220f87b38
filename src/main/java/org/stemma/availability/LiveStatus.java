package org.stemma.availability;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.stemma.settings.Settings;

/**
 * Remembers what the library system answered, and leaves it alone for a while once it has failed.
 */
final class LiveStatus {
  private static final Logger LOG = LoggerFactory.getLogger(LiveStatus.class);
  private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(15);
  private static final int MOST_COPIES_KEPT = 100_000;
  private static final int MOST_WAITING = 16;

  /**
   * The latest that is known of a record.
   *
   * @param fresh false when the system did not answer, so that this is older, or nothing
   */
  record Answer(StatusProtocol.Holding holding, long asOf, boolean fresh) {}

  private final LibrarySystem system;
  private final int cacheSeconds;
  private final InstantSource clock;
  // A slow system must not take every thread of the web server with it.
  private final Semaphore waiting = new Semaphore(MOST_WAITING);
  private final Cache<String, Answer> answers =
      Caffeine.newBuilder()
          .maximumWeight(MOST_COPIES_KEPT)
          .<String, Answer>weigher((id, answer) -> 1 + answer.holding().copies().size())
          .build();
  private volatile Instant pausedUntil = Instant.MIN;

  private LiveStatus(LibrarySystem system, int cacheSeconds, InstantSource clock) {
    this.system = system;
    this.cacheSeconds = cacheSeconds;
    this.clock = clock;
  }

  static Optional<LiveStatus> from(Settings settings, AnswerLog log, InstantSource clock) {
    return LibrarySystem.from(settings, log)
        .map(system -> new LiveStatus(system, settings.number("live.cache-seconds"), clock));
  }

  /** Whether this is no answer for a record that has copies, as Koha gives for an unknown id. */
  boolean isUseless(StatusProtocol.Holding holding) {
    return system.listsAllCopies()
        && !holding.hidden()
        && holding.copies().stream().allMatch(ReportedCopy::saysNothing);
  }

  /** An answer for every id. */
  Map<String, Answer> of(List<String> ids) {
    long now = clock.instant().getEpochSecond();
    Map<String, Answer> known = new HashMap<>(answers.getAllPresent(ids));
    List<String> wanted =
        ids.stream()
            .filter(id -> !known.containsKey(id) || known.get(id).asOf() + cacheSeconds <= now)
            .toList();
    Map<String, StatusProtocol.Holding> reported = ask(wanted);
    for (String id : wanted) {
      StatusProtocol.Holding holding = reported.get(id);
      if (holding == null) {
        Answer last = known.getOrDefault(id, new Answer(StatusProtocol.Holding.NONE, 0, false));
        known.put(id, new Answer(last.holding(), last.asOf(), false));
      } else {
        Answer answer = new Answer(holding, now, true);
        answers.put(id, answer);
        known.put(id, answer);
      }
    }
    return known;
  }

  private Map<String, StatusProtocol.Holding> ask(List<String> ids) {
    Map<String, StatusProtocol.Holding> reported = new HashMap<>();
    if (ids.isEmpty() || clock.instant().isBefore(pausedUntil) || !waiting.tryAcquire()) {
      return reported;
    }
    try {
      system.ask(ids, reported::put);
    } catch (IOException e) {
      pausedUntil = clock.instant().plus(PAUSE_AFTER_FAILURE);
      LOG.warn(
          "No live status from the library system: {}",
          requireNonNullElse(e.getMessage(), "no connection").lines().findFirst().orElse(""));
    } finally {
      waiting.release();
    }
    return reported;
  }
}
