package org.stemma.model;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Optional;

/** An enum whose constants appear in URLs, JSON and message keys as lower-case words. */
public interface Coded {
  String name();

  /** LARGE_PRINT is "large-print". */
  @JsonValue
  default String code() {
    return Codes.of(name());
  }

  static <E extends Enum<E> & Coded> Optional<E> parse(Class<E> type, String code) {
    return Arrays.stream(type.getEnumConstants()).filter(e -> e.code().equals(code)).findFirst();
  }
}
