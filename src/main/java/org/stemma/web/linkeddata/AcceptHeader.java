package org.stemma.web.linkeddata;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.rdf.RdfSyntax;

/** Chooses between the page and a syntax of RDF by a request's Accept header. */
final class AcceptHeader {
  private static final Pattern QUALITY = Pattern.compile("(?i);\\s*q\\s*=\\s*([01](\\.\\d{0,3})?)");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
  private static final List<String> PAGE_TYPES = List.of("text/html", "application/xhtml+xml");

  private AcceptHeader() {}

  /**
   * A syntax must be asked for by name, and be wanted more than the page, or as much as "anything".
   */
  static Optional<RdfSyntax> choose(String header) {
    Map<String, Double> wanted = new LinkedHashMap<>();
    for (String range : QUOTED.matcher(header).replaceAll("").split(",")) {
      Matcher quality = QUALITY.matcher(range);
      wanted.putIfAbsent(
          range.replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT),
          quality.find() ? Double.parseDouble(quality.group(1)) : 1);
    }
    double page =
        PAGE_TYPES.stream().mapToDouble(type -> wanted.getOrDefault(type, 0.0)).max().orElse(0);
    double anything =
        wanted.containsKey("text/html")
            ? 0
            : wanted.getOrDefault("text/*", wanted.getOrDefault("*/*", 0.0));
    ToDoubleFunction<RdfSyntax> quality = syntax -> wanted.getOrDefault(syntax.mediaType(), 0.0);
    return Arrays.stream(RdfSyntax.values())
        .filter(s -> quality.applyAsDouble(s) > page && quality.applyAsDouble(s) >= anything)
        .max(Comparator.comparingDouble(quality));
  }
}
