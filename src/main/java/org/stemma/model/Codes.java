package org.stemma.model;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Remembers the code of each constant's name, since packing asks for it millions of times. */
final class Codes {
  private static final Map<String, String> BY_NAME = new ConcurrentHashMap<>();

  private Codes() {}

  static String of(String name) {
    String code = BY_NAME.get(name);
    return code != null
        ? code
        : BY_NAME.computeIfAbsent(name, n -> n.toLowerCase(Locale.ROOT).replace('_', '-'));
  }
}
