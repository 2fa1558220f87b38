package org.stemma.search.facets;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stemma.annotation.Internal;
import org.stemma.index.Facet;
import org.stemma.model.EntityRef;
import org.stemma.search.FacetValue;
import org.stemma.search.SearchState;
import org.stemma.settings.Labels;
import org.stemma.text.Languages;
import org.stemma.text.Resources;

/** Gives facet values their labels, for one reader. */
@Internal
public record ValueLabels(Labels settings, Locale reader, Map<String, EntityRef> entities) {
  private static final Map<String, String> FIXED =
      Resources.lines("search/value-labels.tsv").stream()
          .map(line -> line.split("\t"))
          .collect(toMap(row -> row[0], row -> row[1]));

  public String label(Facet facet, String value) {
    if (facet.ofEntities()) {
      EntityRef entity = entities.get(value);
      return entity == null ? value : entity.name();
    }
    return switch (facet) {
      case LANGUAGE, ORIGINAL_LANGUAGE ->
          value.matches("[a-z]{3}") ? Languages.name(value, reader) : value;
      case BRANCH -> settings.branch(value);
      default ->
          FIXED.getOrDefault(
              value, Character.toUpperCase(value.charAt(0)) + value.substring(1).replace('-', ' '));
    };
  }

  /** In the order given. An entity that is not yet indexed has no name to show, and is left out. */
  public List<FacetValue> values(
      Facet facet, List<String> order, Map<String, Long> counts, SearchState state) {
    List<FacetValue> values = new ArrayList<>();
    for (String value : order) {
      EntityRef entity = facet.ofEntities() ? entities.get(value) : null;
      boolean chosen = state.values(facet).contains(value);
      if (entity != null || chosen || !facet.ofEntities()) {
        String dates = entity == null ? "" : entity.dates();
        long count = counts.getOrDefault(value, 0L);
        values.add(new FacetValue(value, label(facet, value), dates, count, chosen));
      }
    }
    return values;
  }

  public static List<String> commonestFirst(Map<String, Long> counts) {
    return counts.entrySet().stream()
        .sorted(
            Map.Entry.<String, Long>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
