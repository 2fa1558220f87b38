package org.stemma.web.find;

import static java.util.Comparator.comparing;

import io.javalin.http.Context;
import java.text.Collator;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stemma.index.Facet;
import org.stemma.model.Role;
import org.stemma.search.DateFacet;
import org.stemma.search.FacetValue;
import org.stemma.search.SearchField;
import org.stemma.search.SearchState;
import org.stemma.search.YearRange;
import org.stemma.web.Page;
import org.stemma.web.Site;
import org.stemma.web.Wording;

/** The form with a field for each way of searching, filled in from the search that led to it. */
final class AdvancedPage {
  static final List<Facet> MENUS =
      List.of(Facet.LANGUAGE, Facet.FORMAT, Facet.CATEGORY, Facet.CARRIER);

  /** The search to fill in, and the values that the catalogue has for each menu. */
  record Data(SearchState state, Map<Facet, List<FacetValue>> values) {}

  record Field(String label, String name, String value) {}

  record Menu(String label, String name, List<Option> options) {}

  record Option(String text, String value, boolean chosen) {}

  record Dates(String label, DateChart.End from, DateChart.End to) {}

  private final Site site;

  AdvancedPage(Site site) {
    this.site = site;
  }

  void show(Context ctx, Data data) {
    SearchState state = data.state();
    Wording words = site.words(ctx);
    site.render(
        ctx,
        new Page("find/advanced", words.text("find.advanced"))
            .withoutSearchBox()
            .style("find.css")
            .script("find.js")
            .with(
                "fields",
                Arrays.stream(SearchField.values())
                    .map(
                        field ->
                            new Field(words.label(field), field.parameter(), state.text(field)))
                    .toList())
            .with("roles", roles(state, words))
            .with(
                "menus",
                MENUS.stream()
                    .map(
                        facet ->
                            menu(facet, data.values().getOrDefault(facet, List.of()), state, words))
                    .filter(menu -> !menu.options().isEmpty())
                    .toList())
            .with(
                "dates",
                Arrays.stream(DateFacet.values())
                    .map(
                        date ->
                            new Dates(
                                words.label(date),
                                DateChart.start(date, state),
                                DateChart.end(date, state)))
                    .toList())
            .with("carried", SearchLinks.carrying(notOnForm(state)))
            .with("blank", site.urls().link(SearchLinks.ADVANCED)));
  }

  private static Menu roles(SearchState state, Wording words) {
    Stream<Option> roles =
        Arrays.stream(Role.values())
            .map(
                role ->
                    new Option(
                        words.label(role), role.code(), state.role().equals(Optional.of(role))));
    return new Menu(words.text("find.role"), "role", sorted(roles, words));
  }

  private static Menu menu(Facet facet, List<FacetValue> values, SearchState state, Wording words) {
    String chosen = state.values(facet).stream().findFirst().orElse("");
    Stream<String> held = values.stream().map(FacetValue::value);
    Stream<Option> options =
        Stream.concat(held, Stream.of(chosen))
            .filter(code -> !code.isEmpty())
            .distinct()
            .map(
                code -> new Option(words.facetValue(facet, code, code), code, code.equals(chosen)));
    return new Menu(words.label(facet), facet.code(), sorted(options, words));
  }

  private static List<Option> sorted(Stream<Option> options, Wording words) {
    return options.sorted(comparing(Option::text, Collator.getInstance(words.locale()))).toList();
  }

  /** The filters that the form has no field for, which it must not lose. */
  private static SearchState notOnForm(SearchState state) {
    SearchState rest = state.withRole(null);
    for (SearchField field : SearchField.values()) {
      rest = rest.withText(field, "");
    }
    for (DateFacet date : DateFacet.values()) {
      rest = rest.withRange(date, YearRange.ANY);
    }
    for (Facet facet : MENUS) {
      if (!state.values(facet).isEmpty()) {
        rest = rest.without(facet, state.values(facet).get(0));
      }
    }
    return rest;
  }
}
