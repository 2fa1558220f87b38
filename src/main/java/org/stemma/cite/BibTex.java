package org.stemma.cite;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.stemma.text.Folding;

/** Citations as BibTeX entries in UTF-8, with TeX's special characters made harmless. */
final class BibTex {
  private BibTex() {}

  static String write(List<Citation> citations) {
    return citations.stream().map(BibTex::entry).collect(joining("\n"));
  }

  private static String entry(Citation c) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put(
        "author",
        names(
            c.names(
                c.names(Citation.Part.AUTHOR).isEmpty()
                    ? Citation.Part.DIRECTOR
                    : Citation.Part.AUTHOR)));
    fields.put("bookauthor", names(c.names(Citation.Part.CONTAINER_AUTHOR)));
    fields.put("editor", names(c.names(Citation.Part.EDITOR)));
    fields.put("translator", names(c.names(Citation.Part.TRANSLATOR)));
    // The extra braces keep the capitals of proper names, which styles would lower.
    fields.put("title", "{" + escape(c.title()) + "}");
    fields.put(c.kind() == Citation.Kind.ARTICLE ? "journal" : "booktitle", escape(c.container()));
    fields.put("edition", escape(c.edition()));
    fields.put("series", escape(c.series()));
    Locator locator = c.details().locator();
    fields.put("volume", escape(locator.volume()));
    fields.put(
        "number", escape(c.kind() == Citation.Kind.ARTICLE ? locator.issue() : c.seriesNumber()));
    fields.put("pages", escape(locator.pages("--")));
    fields.put(
        c.kind() == Citation.Kind.THESIS ? "type" : "howpublished",
        escape(c.description(Locale.ENGLISH)));
    fields.put(c.kind() == Citation.Kind.THESIS ? "school" : "publisher", escape(c.publisher()));
    fields.put("address", escape(c.place()));
    fields.put("year", c.dateText());
    fields.put("isbn", escape(c.isbn()));
    fields.put("issn", escape(c.issn()));
    fields.put("doi", verbatim(c.doi()));
    fields.put("url", verbatim(c.online()));
    return fields.entrySet().stream()
        .filter(field -> !field.getValue().isEmpty())
        .map(field -> "  " + field.getKey() + " = {" + field.getValue() + "}")
        .collect(joining(",\n", "@" + type(c) + "{" + key(c) + ",\n", "\n}\n"));
  }

  private static String type(Citation c) {
    return c.details().genre() == Genre.MASTERS_THESIS ? "mastersthesis" : c.kind().bibtex;
  }

  /** The id keeps keys apart, and the same from one export to the next. */
  private static String key(Citation c) {
    String name = c.names().isEmpty() ? c.title() : c.names().get(0).family();
    return Folding.fold(name).split(" ", 2)[0].replaceAll("[^a-z]", "") + c.yearText() + c.id();
  }

  private static String names(List<Citation.Name> names) {
    return names.stream()
        .map(
            n ->
                n.given().isEmpty()
                    ? "{" + escape(n.family()) + "}"
                    : Stream.of(n.family(), n.suffix(), n.given())
                        .filter(s -> !s.isEmpty())
                        .map(BibTex::escape)
                        .collect(joining(", ")))
        .collect(joining(" and "));
  }

  private static String verbatim(String address) {
    return address.replace("{", "%7B").replace("}", "%7D").replace("\\", "%5C");
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&', '%', '$', '#', '_' -> escaped.append('\\').append(c);
        // BibTeX counts even escaped braces, so an odd one is written as a command.
        case '{' -> escaped.append("\\textbraceleft{}");
        case '}' -> escaped.append("\\textbraceright{}");
        case '\\' -> escaped.append("\\textbackslash{}");
        case '~' -> escaped.append("\\textasciitilde{}");
        case '^' -> escaped.append("\\textasciicircum{}");
        default -> escaped.append(c);
      }
    }
    return escaped.toString();
  }
}
