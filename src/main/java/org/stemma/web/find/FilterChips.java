package org.stemma.web.find;

import java.util.ArrayList;
import java.util.List;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.Years;
import org.stemma.search.DateFacet;
import org.stemma.search.Filter;
import org.stemma.search.Results;
import org.stemma.search.SearchField;
import org.stemma.search.SearchState;
import org.stemma.search.YearRange;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/** Everything that narrows a search besides the one box, each with a link that takes it away. */
final class FilterChips {
  record Chip(String kind, String text, boolean excluded, String href) {}

  private final Urls urls;
  private final Wording words;

  FilterChips(Urls urls, Wording words) {
    this.urls = urls;
    this.words = words;
  }

  List<Chip> of(Results results) {
    SearchState state = results.state();
    List<Chip> chips = new ArrayList<>();
    for (SearchField field : SearchField.values()) {
      if (field != SearchField.ANY && !state.text(field).isEmpty()) {
        chips.add(chip(words.label(field), state.text(field), state.withText(field, "")));
      }
    }
    if (!state.agent().isEmpty()) {
      String name = results.agent().map(EntityRef::name).orElse(state.agent());
      String kind = state.role().map(words::label).orElse(words.label(Heading.Kind.PERSON));
      chips.add(chip(kind, name, state.withAgent("", null)));
    } else {
      state
          .role()
          .ifPresent(
              role ->
                  chips.add(
                      chip(words.text("find.role"), words.label(role), state.withRole(null))));
    }
    for (Results.Chip chosen : results.chips()) {
      Filter filter = chosen.filter();
      String kind = filter.excluded() ? words.text("find.chip.not") : words.label(filter.facet());
      chips.add(
          new Chip(
              kind,
              label(chosen, words),
              filter.excluded(),
              urls.search(state.without(filter.facet(), filter.value()))));
    }
    for (DateFacet date : DateFacet.values()) {
      if (!state.range(date).isAny()) {
        chips.add(
            chip(
                words.label(date), years(state.range(date)), state.withRange(date, YearRange.ANY)));
      }
    }
    return chips;
  }

  static String label(Results.Chip chip, Wording words) {
    return words.facetValue(chip.filter().facet(), chip.filter().value(), chip.label());
  }

  private String years(YearRange range) {
    Integer from = range.from();
    Integer to = range.to();
    if (from == null) {
      return words.text("find.years.until", words.year(to));
    }
    return to == null
        ? words.text("find.years.since", words.year(from))
        : words.years(new Years(from, to));
  }

  private Chip chip(String kind, String text, SearchState without) {
    return new Chip(kind, text, false, urls.search(without));
  }
}
