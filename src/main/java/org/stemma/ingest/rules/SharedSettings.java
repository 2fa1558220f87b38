package org.stemma.ingest.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.stemma.settings.Settings;

/**
 * The settings that shape the store and the index, on which all processes must therefore agree. The
 * store keeps those in force.
 *
 * @param written what the settings file spelled out
 * @param overrides what variables gave. They outlast their process, or one that lacks the variable
 *     would change everything back
 * @param readAt when the file was read, in epoch milliseconds
 */
record SharedSettings(Map<String, String> written, Map<String, String> overrides, long readAt) {
  /** The families of settings by which records are described. */
  static final List<String> DESCRIBING = List.of("copies", "status", "records");

  private static final String ALPHABET = "search.alphabet";

  static SharedSettings of(Settings settings) {
    return new SharedSettings(
        shared(settings.written()), shared(settings.overrides()), settings.readAt());
  }

  private static Map<String, String> shared(Map<String, String> values) {
    Map<String, String> kept = new TreeMap<>(values);
    kept.keySet()
        .removeIf(
            key ->
                !key.equals(ALPHABET)
                    && DESCRIBING.stream().noneMatch(family -> key.startsWith(family + ".")));
    return kept;
  }

  /** These settings, once a process has brought its own. The later reading of the file wins. */
  SharedSettings joinedBy(SharedSettings process, long now) {
    // A time in the future comes from a wrong clock, and must not block every change until then.
    boolean processIsOlder = process.readAt < readAt && readAt <= now;
    SharedSettings earlier = processIsOlder ? process : this;
    SharedSettings later = processIsOlder ? this : process;
    Map<String, String> kept = new TreeMap<>(earlier.overrides);
    kept.keySet()
        .removeIf(key -> !Objects.equals(earlier.written.get(key), later.written.get(key)));
    kept.putAll(later.overrides);
    return new SharedSettings(later.written, kept, later.readAt);
  }

  Settings settings() {
    return Settings.of(values());
  }

  /** Each setting that the other has another value for, with the value that it has here. */
  SortedMap<String, String> differencesFrom(SharedSettings other) {
    Settings defaults = Settings.defaults();
    SortedMap<String, String> differences = new TreeMap<>();
    Map<String, String> ours = values();
    Map<String, String> theirs = other.values();
    Stream.concat(ours.keySet().stream(), theirs.keySet().stream())
        .forEach(
            key -> {
              String[] parts = key.split("\\.", 2);
              String usual = defaults.family(parts[0]).getOrDefault(parts[1], "");
              if (!ours.getOrDefault(key, usual).equals(theirs.getOrDefault(key, usual))) {
                differences.put(key, ours.getOrDefault(key, usual));
              }
            });
    return differences;
  }

  private Map<String, String> values() {
    Map<String, String> values = new HashMap<>(written);
    values.putAll(overrides);
    return values;
  }
}
