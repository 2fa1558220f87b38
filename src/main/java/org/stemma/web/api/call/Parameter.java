package org.stemma.web.api.call;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.stemma.annotation.Internal;
import org.stemma.model.Coded;
import org.stemma.search.SearchLimitException;
import org.stemma.search.SearchState;

/** A parameter as the OpenAPI document describes it. Its schema is in JSON Schema's words. */
@Internal
public record Parameter(
    String name, String description, Map<String, Object> schema, boolean required) {
  public static final Parameter LANG =
      text(
          "lang",
          "The language of labels and messages, such as fr. Without it, Accept-Language decides.");
  public static final Parameter PAGE =
      number(
          "page",
          "Counted from 1. Pages reach the first "
              + SearchLimitException.Limit.DEPTH.most()
              + " results.",
          1,
          SearchLimitException.Limit.DEPTH.most());
  public static final Parameter SIZE =
      number(
          "size",
          "How many are on a page; " + SearchState.EMPTY.size() + " unless given.",
          1,
          SearchLimitException.Limit.PAGE_SIZE.most());

  public static Parameter text(String name, String description) {
    return new Parameter(name, description, Map.of("type", "string"), false);
  }

  static Parameter number(String name, String description, int least, int most) {
    return new Parameter(
        name, description, Map.of("type", "integer", "minimum", least, "maximum", most), false);
  }

  public static Parameter choice(String name, String description, List<String> codes) {
    return new Parameter(name, description, Map.of("type", "string", "enum", codes), false);
  }

  public static Parameter id(char letter) {
    return new Parameter(
        "id",
        "Such as " + letter + "12. An id that was merged into another is redirected.",
        Map.of("type", "string", "pattern", "^" + letter + "[0-9]+$"),
        true);
  }

  public static List<String> codes(Class<?> type) {
    return Arrays.stream(type.getEnumConstants())
        .map(constant -> ((Coded) constant).code())
        .toList();
  }

  public Parameter repeated() {
    return new Parameter(name, description, Map.of("type", "array", "items", schema), required);
  }

  public Parameter needed() {
    return new Parameter(name, description, schema, true);
  }
}
