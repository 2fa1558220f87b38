package org.stemma.cite;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.text.Folding;

/** Citations as the data of the Citation Style Language. */
final class CslJson {
  private static final Pattern ORDINAL =
      Pattern.compile(
          "(?i)\\[?(\\d+)(?:st|nd|rd|d|th|e|ème|a|ª|\\.)*\\s*(?:[eé]d(?:ition|ición|n)?|aufl(?:age)?|utg(?:ave)?)\\.?]?");
  private static final ObjectWriter WRITER = new ObjectMapper().writerWithDefaultPrettyPrinter();

  private CslJson() {}

  static String write(List<Citation> citations) {
    try {
      return WRITER.writeValueAsString(
              citations.stream().map(c -> item(c, Locale.ENGLISH)).toList())
          + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Map<String, Object> item(Citation c, Locale locale) {
    Map<String, Object> item = new LinkedHashMap<>();
    item.put("id", c.id());
    item.put("type", c.kind().csl);
    item.put("title", c.title());
    for (Citation.Part part : Citation.Part.values()) {
      item.put(part.code(), c.names(part).stream().map(CslJson::name).toList());
    }
    item.put("edition", edition(c.edition()));
    item.put("container-title", c.container());
    Locator locator = c.details().locator();
    item.put("volume", locator.volume());
    item.put("issue", locator.issue());
    item.put("page", locator.pages("-"));
    item.put(c.kind() == Citation.Kind.THESIS ? "genre" : "medium", c.description(locale));
    item.put("collection-title", c.series());
    item.put("collection-number", c.seriesNumber());
    item.put("publisher", c.publisher());
    item.put("publisher-place", c.place());
    Integer year = c.year();
    if (year != null) {
      item.put("issued", Map.of("date-parts", List.of(List.of(year))));
    } else if (!c.dateText().isEmpty()) {
      item.put("issued", Map.of("literal", c.dateText()));
    }
    item.put("ISBN", c.isbn());
    item.put("ISSN", c.issn());
    item.put("DOI", c.doi());
    item.put("URL", c.online());
    item.put("language", c.language());
    item.values().removeIf(value -> value.equals("") || value.equals(List.of()));
    return item;
  }

  /** Styles word a numbered edition themselves, and leave a first edition unsaid. */
  private static String edition(String statement) {
    Matcher ordinal = ORDINAL.matcher(statement);
    if (ordinal.matches()) {
      return ordinal.group(1).equals("1") ? "" : ordinal.group(1);
    }
    return Folding.fold(statement).matches("first ed(ition)?") ? "" : statement;
  }

  static Map<String, String> name(Citation.Name name) {
    if (name.given().isEmpty()) {
      return Map.of("literal", name.family());
    }
    Map<String, String> parts =
        new TreeMap<>(
            Map.of("family", name.family(), "given", name.given(), "suffix", name.suffix()));
    parts.values().removeIf(String::isEmpty);
    return parts;
  }
}
