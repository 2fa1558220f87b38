package org.stemma.read;

import static java.util.Comparator.comparingLong;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.stemma.read.text.Encoding;
import org.stemma.read.text.EncodingOddities;
import org.stemma.read.text.Utf8;

/** Finds the encoding of a text file that does not say what it is. */
final class CodePages {
  private static final int SAMPLE = 1 << 20;
  private static final List<String> LATIN =
      List.of("windows-1252", "x-MacRoman", "IBM850", "windows-1250");
  private static final Set<String> OTHER_SCRIPTS =
      Set.of(
          "windows-1251",
          "KOI8-R",
          "windows-1253",
          "ISO-8859-7",
          "windows-1255",
          "ISO-8859-8",
          "windows-1256",
          "Shift_JIS",
          "EUC-JP",
          "EUC-KR",
          "GB18030",
          "Big5");
  private static final Pattern SIGN_AT_A_WORD =
      Pattern.compile(
          "[†‡ˆ‰‹›˜¤¦¨¬¯±¶¸÷×ƒ¥¢‚√∫∂∏∑≈∆◊¬\u2500-\u25ff](?=\\p{L})|(?<=\\p{L})[†‡ˆ‰˜¤¦¨¬¯±¶¸÷ƒ¥¢‚„√∫∂∏∑≈∆◊\u2500-\u25ff]|(?<=\\p{Ll})[”“](?=\\p{Ll})");

  private CodePages() {}

  static Encoding detect(byte[] bytes, ReadOptions options) {
    if (options.encoding() != null) {
      Encoding named = Encoding.named(options.encoding());
      return named.name().startsWith("UTF-") ? Encoding.UTF8 : named;
    }
    Utf8.Counts counts = Utf8.count(bytes);
    if (counts.stray() <= counts.sound()) {
      return Encoding.UTF8;
    }
    byte[] sample = Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE));
    if (hasRunsBeyondAscii(sample)) {
      for (CharsetMatch match : new CharsetDetector().setText(sample).detectAll()) {
        if (OTHER_SCRIPTS.contains(match.getName())) {
          return Encoding.named(match.getName());
        }
      }
    }
    return Collections.min(
        LATIN.stream().map(Encoding::named).toList(),
        comparingLong(encoding -> oddities(encoding.decode(sample))));
  }

  private static long oddities(String text) {
    return EncodingOddities.count(text) + 2 * SIGN_AT_A_WORD.matcher(text).results().count();
  }

  /** Accented letters come one or two at a time; other scripts come in whole words. */
  private static boolean hasRunsBeyondAscii(byte[] bytes) {
    int all = 0;
    int inRuns = 0;
    for (int i = 2; i < bytes.length; i++) {
      all += bytes[i] < 0 ? 1 : 0;
      inRuns += bytes[i] < 0 && bytes[i - 2] < 0 ? 1 : 0;
    }
    return inRuns * 5 > all * 2 && inRuns > 3;
  }
}
