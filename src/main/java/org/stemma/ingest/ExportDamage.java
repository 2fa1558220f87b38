package org.stemma.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stemma.source.Reading;

/**
 * What the rejected parts of a full export say about the records that seem to be absent from it.
 */
final class ExportDamage {
  /** The first field of a binary record, or 001 in one of the text formats. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?:\\x1e|=001 |tag=[\"']001[\"'][^<>]{0,99}>|\"001\"\\s{0,9}:\\s{0,9}\"| 001   L )([^\\p{Cntrl}<\"]{1,500})");

  /** The start of a binary record, without its terminator. */
  private static final Pattern CUT_SHORT =
      Pattern.compile("\\d{1,5}[a-z]?|\\d{5}[a-z]{2}[^\\x1d]*");

  private final Set<String> numbers = new HashSet<>();
  private final Map<String, String> cutFiles = new LinkedHashMap<>();
  private @Nullable String unreadable;

  void see(Reading reading) {
    if (reading instanceof Reading.Taken taken) {
      cutFiles.remove(taken.position().file());
    } else if (reading instanceof Reading.Rejected rejected) {
      String line = rejected.position() + ": " + rejected.cause();
      String raw = new String(rejected.raw(), UTF_8);
      Matcher number = NUMBER.matcher(raw);
      if (number.find()) {
        numbers.add(number.group(1).strip());
      }
      if (raw.isEmpty() && unreadable == null) {
        unreadable = line;
      } else if (CUT_SHORT.matcher(raw).matches()) {
        cutFiles.put(rejected.position().file(), line);
      }
    }
  }

  /** Whether a record with this number came, though too damaged to be taken. */
  boolean affects(String number) {
    return numbers.contains(number);
  }

  /** Why the export may have held records that were never seen. */
  Optional<String> gap() {
    return Optional.ofNullable(unreadable).or(() -> cutFiles.values().stream().findFirst());
  }
}
