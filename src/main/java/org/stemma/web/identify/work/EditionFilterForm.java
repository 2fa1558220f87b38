package org.stemma.web.identify.work;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stemma.index.Facet;
import org.stemma.model.Entity;
import org.stemma.model.Item;
import org.stemma.model.WorkBlock;
import org.stemma.search.DateFacet;
import org.stemma.search.Filter;
import org.stemma.search.SearchState;
import org.stemma.search.YearRange;
import org.stemma.web.Wording;
import org.stemma.web.identify.page.ChoiceLink;
import org.stemma.web.identify.page.PageRequest;

/**
 * The controls above a list of editions.
 *
 * @param applied what narrows the list, each with the link that removes it
 * @param kept the parameters that the form has no control for
 * @param clear the address without any narrowing
 */
record EditionFilterForm(
    EditionListState narrowing,
    List<Row> rows,
    List<ChoiceLink> applied,
    List<Option> branches,
    List<Option> orders,
    List<Option> kept,
    boolean onShelf,
    String clear) {
  private static final int CHOICES_IN_VIEW = 8;
  private static final Set<String> CONTROLLED = Set.of("within", "order", "branch");

  /** The values of one facet. Those past the first few are folded away. */
  record Row(String label, List<ChoiceLink> first, List<ChoiceLink> more) {}

  /** An option of a select element, or a hidden input whose name is its text. */
  record Option(String text, String value, boolean chosen) {}

  static EditionFilterForm of(
      PageRequest request,
      WorkBlock block,
      List<EditionOption> all,
      EditionListState narrowing,
      FilteredEditions selection) {
    Wording words = request.words();
    List<Row> rows =
        Stream.of(
                row(
                    words,
                    narrowing,
                    Facet.LANGUAGE,
                    selection.inAnyLanguage(),
                    EditionOption::languages),
                row(
                    words,
                    narrowing,
                    Facet.FORMAT,
                    selection.inAnyFormat(),
                    EditionOption::formats),
                row(
                    words,
                    narrowing,
                    Facet.CARRIER,
                    selection.onAnyCarrier(),
                    EditionOption::carriers))
            .filter(row -> row.first().size() > 1)
            .toList();
    List<Option> orders =
        Arrays.stream(EditionOrder.values())
            .map(order -> new Option(words.label(order), order.code(), order == narrowing.order()))
            .toList();
    return new EditionFilterForm(
        narrowing,
        rows,
        applied(request, block, narrowing),
        branches(request, all, narrowing.filters().values(Facet.BRANCH)),
        orders,
        kept(narrowing),
        narrowing.filters().values(Facet.AVAILABILITY).contains("available"),
        narrowing.address() + "#editions");
  }

  String action() {
    return clear;
  }

  private static Row row(
      Wording words,
      EditionListState narrowing,
      Facet facet,
      List<EditionOption> options,
      Function<EditionOption, List<String>> values) {
    Map<String, Set<String>> editions = new TreeMap<>();
    for (EditionOption option : options) {
      for (String value : values.apply(option)) {
        editions.computeIfAbsent(value, unused -> new HashSet<>()).add(option.edition().id());
      }
    }
    SearchState filters = narrowing.filters();
    List<ChoiceLink> choices = new ArrayList<>();
    editions.entrySet().stream()
        .sorted(comparingInt(entry -> -entry.getValue().size()))
        .forEach(
            entry -> {
              String value = entry.getKey();
              boolean chosen = filters.values(facet).contains(value);
              SearchState next =
                  chosen ? filters.without(facet, value) : filters.choose(facet, value);
              String name =
                  facet == Facet.LANGUAGE
                      ? words.language(value)
                      : words.facetValue(facet, value, value);
              choices.add(
                  new ChoiceLink(
                      name,
                      narrowing.with(next).href(),
                      words.number(entry.getValue().size()),
                      chosen));
            });
    int shown = choices.size() <= CHOICES_IN_VIEW + 2 ? choices.size() : CHOICES_IN_VIEW;
    return new Row(
        words.label(facet), choices.subList(0, shown), choices.subList(shown, choices.size()));
  }

  private static List<ChoiceLink> applied(
      PageRequest request, WorkBlock block, EditionListState narrowing) {
    Wording words = request.words();
    SearchState filters = narrowing.filters();
    List<ChoiceLink> applied = new ArrayList<>();
    for (Filter filter : filters.filters()) {
      String name = words.facetValue(filter.facet(), filter.value(), name(request, block, filter));
      String href = narrowing.with(filters.without(filter.facet(), filter.value())).href();
      applied.add(
          ChoiceLink.of(filter.excluded() ? words.text("narrow.not", name) : name, href, true));
    }
    YearRange years = filters.range(DateFacet.PUBLISHED);
    if (!years.isAny()) {
      String span =
          Objects.equals(years.from(), years.to())
              ? words.year(years.from())
              : words.year(years.from()) + "–" + words.year(years.to());
      applied.add(
          ChoiceLink.of(
              span,
              narrowing.with(filters.withRange(DateFacet.PUBLISHED, YearRange.ANY)).href(),
              true));
    }
    if (!narrowing.within().isEmpty()) {
      applied.add(
          ChoiceLink.of(
              words.text("narrow.words", narrowing.within()),
              narrowing.withoutWords().href(),
              true));
    }
    if (narrowing.onlyCollections()) {
      applied.add(
          ChoiceLink.of(words.text("work.collections"), narrowing.collections(false).href(), true));
    }
    return applied;
  }

  private static String name(PageRequest request, WorkBlock block, Filter filter) {
    Entity entity = block.entities().get(filter.value());
    return switch (filter.facet()) {
      case LANGUAGE -> request.words().language(filter.value());
      case BRANCH -> request.labels().branch(filter.value());
      default -> entity == null ? request.words().label(filter.facet()) : entity.ref().name();
    };
  }

  private static List<Option> branches(
      PageRequest request, List<EditionOption> all, List<String> chosen) {
    Stream<String> held =
        EditionOption.records(all).stream()
            .flatMap(record -> record.items().stream())
            .map(Item::branch);
    return Stream.concat(chosen.stream(), held)
        .filter(code -> !code.isEmpty())
        .distinct()
        .map(code -> new Option(request.labels().branch(code), code, chosen.indexOf(code) == 0))
        .sorted(comparing(Option::text))
        .toList();
  }

  private static List<Option> kept(EditionListState narrowing) {
    List<Option> kept = new ArrayList<>();
    narrowing
        .parameters()
        .forEach(
            (name, values) ->
                values.stream()
                    .filter(value -> !value.isEmpty() && !CONTROLLED.contains(name))
                    .filter(
                        value ->
                            !(name.equals(Facet.AVAILABILITY.code()) && value.equals("available")))
                    .forEach(value -> kept.add(new Option(name, value, true))));
    return kept;
  }
}
