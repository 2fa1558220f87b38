package org.stemma.web.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stemma.model.Format;
import org.stemma.search.ChangeSelection;
import org.stemma.search.EditionChange;

/** The sets of the repository: one for each source and one for each format. */
final class OaiSets {
  private static final String SOURCE = "source-";
  private static final String FORMAT = "format-";

  private OaiSets() {}

  /** The name of each set, by its spec. */
  static Map<String, String> all(List<String> sources) {
    Map<String, String> sets = new LinkedHashMap<>();
    sources.forEach(source -> sets.put(spec(source), "Source: " + source));
    Stream.of(Format.values())
        .forEach(format -> sets.put(spec(format), "Format: " + format.code().replace('-', ' ')));
    return sets;
  }

  static Stream<String> of(EditionChange change) {
    return Stream.concat(
        Stream.of(spec(change.record().source())),
        change.edition().stream()
            .flatMap(e -> e.manifestation().description().formats().stream())
            .map(OaiSets::spec));
  }

  /** Empty where there is no such set. */
  static Optional<ChangeSelection> selection(OaiCursor cursor) {
    String set = cursor.set();
    Optional<Format> format =
        Stream.of(Format.values()).filter(f -> spec(f).equals(set)).findFirst();
    String source = set.startsWith(SOURCE) ? source(set.substring(SOURCE.length())) : "";
    boolean known =
        set.isEmpty() || format.isPresent() || (!source.isEmpty() && spec(source).equals(set));
    return known
        ? Optional.of(new ChangeSelection(cursor.from(), cursor.until(), source, format))
        : Optional.empty();
  }

  private static String spec(Format format) {
    return FORMAT + format.code();
  }

  /** A spec has few characters, and no percent sign: a tilde stands in for it. */
  private static String spec(String source) {
    return SOURCE + URLEncoder.encode(source, UTF_8).replace("+", "%20").replace('%', '~');
  }

  private static String source(String encoded) {
    try {
      return URLDecoder.decode(encoded.replace('~', '%'), UTF_8);
    } catch (IllegalArgumentException e) {
      return "";
    }
  }
}
