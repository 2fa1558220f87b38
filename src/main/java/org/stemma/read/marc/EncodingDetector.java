package org.stemma.read.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Comparator.comparingInt;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stemma.read.text.Encoding;
import org.stemma.read.text.EncodingOddities;
import org.stemma.read.text.Utf8;

/** Decides the encoding of each record of one file from its bytes, since labels are often wrong. */
final class EncodingDetector {
  private static final List<Encoding> LEGACY =
      List.of(Encoding.MARC8, Encoding.LATIN1, Encoding.ISO5426);
  private static final Pattern MARC8_ESCAPE =
      Pattern.compile("\u001b(?:[$(,)-]{1,2}!?[1-4BENQS]|[bgp][^\u001b]*\u001bs)");

  private final @Nullable Encoding forced;
  private final Map<Encoding, Integer> clearCases = new HashMap<>();

  EncodingDetector(MarcOptions options) {
    forced = options.encoding() == null ? null : Encoding.named(options.encoding());
  }

  /** The encoding of a record. Anything surprising about it is noted on the draft. */
  Encoding detect(byte[] record, Encoding declared, RecordBuilder draft) {
    // UTF-16 and UTF-32 were turned into UTF-8 when the file was opened.
    if (forced != null && !forced.name().startsWith("UTF-")) {
      draft.recoded();
      return forced;
    }
    if (isPlain(record)) {
      return Encoding.UTF8;
    }
    Utf8.Counts counts = Utf8.count(record);
    Encoding found = Encoding.UTF8;
    if (forced == null && counts.sound() == 0 && hasEscapes(record)) {
      found = Encoding.MARC8;
    } else if (forced == null && counts.stray() > counts.sound()) {
      found =
          LEGACY.contains(declared) || declared.equals(Encoding.UTF8)
              ? legacy(record, declared)
              : declared;
    } else if (counts.stray() > 0) {
      draft.repaired("read bytes that are not UTF-8 as Latin-1");
    }
    if (!found.equals(declared) && counts.sound() + counts.stray() > 0) {
      draft.repaired("read as " + found.name() + " though marked as " + declared.name());
    }
    if (!found.equals(Encoding.UTF8)) {
      draft.recoded();
    }
    return found;
  }

  private static boolean isPlain(byte[] record) {
    for (byte b : record) {
      if (b < 0 || b == 0x1b) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasEscapes(byte[] record) {
    return MARC8_ESCAPE.matcher(new String(record, ISO_8859_1)).find();
  }

  /**
   * The encoding in which the text has the fewest oddities. The record's label settles a tie, and
   * the encoding of the file's earlier records wins a close case.
   */
  private Encoding legacy(byte[] record, Encoding declared) {
    Map<Encoding, Integer> oddities = new HashMap<>();
    LEGACY.forEach(
        encoding -> oddities.put(encoding, EncodingOddities.count(encoding.decode(record))));
    int least = Collections.min(oddities.values());
    List<Encoding> close =
        LEGACY.stream().filter(e -> oddities.getOrDefault(e, 0) <= least + 1).toList();
    if (close.size() == 1) {
      clearCases.merge(close.get(0), 1, Integer::sum);
    }
    int all = clearCases.values().stream().mapToInt(Integer::intValue).sum();
    Encoding usual = declared.equals(Encoding.UTF8) ? Encoding.LATIN1 : declared;
    ToIntFunction<Encoding> habit = e -> clearCases.getOrDefault(e, 0) * 4 > all * 3 ? 3 : 0;
    return Collections.min(
        LEGACY,
        comparingInt(
            e ->
                2 * oddities.getOrDefault(e, 0) - habit.applyAsInt(e) - (e.equals(usual) ? 1 : 0)));
  }
}
