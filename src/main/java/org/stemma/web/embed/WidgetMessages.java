package org.stemma.web.embed;

import com.ibm.icu.text.PluralRules;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.stemma.index.Facet;
import org.stemma.web.Wording;

/** The words that the widgets need, in a form that takes no message library to use. */
final class WidgetMessages {
  private static final List<String> PLAIN =
      List.of(
          "search.label",
          "search.placeholder",
          "search.button",
          "pages.previous",
          "pages.next",
          "availability.online",
          "availability.none",
          "widget.open",
          "widget.all",
          "widget.any",
          "widget.away",
          "widget.missing",
          "widget.nothing",
          "widget.empty",
          "widget.loading",
          "widget.did-you-mean",
          "widget.understood.filters",
          "widget.understood.closest",
          "widget.exactly",
          "widget.suggestions",
          "widget.versions",
          "widget.copies",
          "widget.new-tab");
  private static final List<String> FILLED =
      List.of("year.bc", "widget.due", "widget.understood.spelling");
  private static final List<String> COUNTED =
      List.of("count.works", "count.versions", "count.editions", "widget.suggested");

  static final List<Facet> FACETS =
      List.of(
          Facet.FORMAT,
          Facet.AVAILABILITY,
          Facet.LANGUAGE,
          Facet.BRANCH,
          Facet.AUDIENCE,
          Facet.CREATOR,
          Facet.SUBJECT);

  private WidgetMessages() {}

  /**
   * "#" stands for what is filled in. A counted message has a key for each plural form:
   * count.works.one.
   */
  static Map<String, String> of(Wording words) {
    Map<String, String> messages = new LinkedHashMap<>();
    messages.put("direction", words.direction());
    PLAIN.forEach(key -> messages.put(key, words.text(key)));
    FILLED.forEach(key -> messages.put(key, words.text(key, "#")));
    FACETS.forEach(facet -> messages.put(facet.code(), words.label(facet)));
    PluralRules rules = PluralRules.forLocale(words.locale());
    for (String form : new TreeSet<>(rules.getKeywords())) {
      long sample =
          rules.getSamples(form).stream()
              .mapToLong(Double::longValue)
              .filter(number -> number > 0)
              .findFirst()
              .orElse(0);
      COUNTED.forEach(
          key ->
              messages.put(
                  key + "." + form, words.text(key, sample).replace(words.number(sample), "#")));
    }
    return messages;
  }
}
