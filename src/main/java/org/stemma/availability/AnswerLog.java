package org.stemma.availability;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs what is amiss in the library system's answers, without a line for every reader. */
final class AnswerLog {
  private static final Logger LOG = LoggerFactory.getLogger(AnswerLog.class);
  private static final int MOST_LINES = 50;
  private static final int LONGEST_WORD = 60;

  private final Cache<String, Boolean> logged =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofMinutes(15)).build();

  void unknownWord(String word) {
    String shown = oneLine(word);
    if (isNew("word " + shown)) {
      LOG.warn(
          "The library system says \"{}\", which Stemma does not understand. Give it a meaning with the setting status.{}",
          shown,
          shown);
    }
  }

  void nothingAbout(String id) {
    if (isNew("nothing")) {
      LOG.warn(
          "No live status from the library system: its answer says nothing of the copies of record {}. If that is so for many records, check live.id and live.sources.",
          oneLine(id));
    }
  }

  void unrecorded(String id) {
    if (isNew("unrecorded")) {
      LOG.info(
          "The library system has more copies of record {} than the catalogue shows. They may be hidden ones, and are left out unless live.unrecorded-copies is true.",
          oneLine(id));
    }
  }

  private boolean isNew(String subject) {
    logged.cleanUp();
    return logged.estimatedSize() < MOST_LINES && logged.asMap().putIfAbsent(subject, true) == null;
  }

  private static String oneLine(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST_WORD)).replaceAll("\\p{Cc}", " ");
  }
}
