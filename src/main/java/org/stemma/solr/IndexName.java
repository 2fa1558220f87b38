package org.stemma.solr;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;

/** Each build of an index has its own name: the live name, the time and the format. */
final class IndexName {
  private static final String SUFFIX = "_\\d{17}_[0-9a-f]{8}";
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuuMMddHHmmssSSS", Locale.ROOT).withZone(ZoneOffset.UTC);

  private IndexName() {}

  static String generate(String live, IndexConfiguration configuration) {
    return live + "_" + TIME.format(Instant.now()) + "_" + configuration.fingerprint();
  }

  static boolean isGenerated(String name) {
    return name.matches(".+" + SUFFIX);
  }

  static boolean isBuildOf(String live, String name) {
    return name.matches(Pattern.quote(live) + SUFFIX);
  }

  static boolean hasFormat(String name, IndexConfiguration configuration) {
    return name.endsWith("_" + configuration.fingerprint());
  }
}
