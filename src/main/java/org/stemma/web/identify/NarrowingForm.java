package org.stemma.web.identify;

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

/**
 * The controls above a list of editions.
 *
 * @param applied what narrows the list, each with the link that removes it
 * @param kept the parameters that the form has no control for
 * @param clear the address without any narrowing
 */
record NarrowingForm(
    Narrowing narrowing,
    List<Row> rows,
    List<Choice> applied,
    List<Option> branches,
    List<Option> orders,
    List<Option> kept,
    boolean onShelf,
    String clear) {
  private static final int CHOICES_IN_VIEW = 8;
  private static final Set<String> CONTROLLED = Set.of("within", "order", "branch");

  /** The values of one facet. Those past the first few are folded away. */
  record Row(String label, List<Choice> first, List<Choice> more) {}

  /** An option of a select element, or a hidden input whose name is its text. */
  record Option(String text, String value, boolean chosen) {}

  static NarrowingForm of(
      Visit visit, WorkBlock block, List<Offering> all, Narrowing narrowing, Selection selection) {
    Wording words = visit.words();
    List<Row> rows =
        Stream.of(
                row(
                    words,
                    narrowing,
                    Facet.LANGUAGE,
                    selection.inAnyLanguage(),
                    Offering::languages),
                row(words, narrowing, Facet.FORMAT, selection.inAnyFormat(), Offering::formats))
            .filter(row -> row.first().size() > 1)
            .toList();
    List<Option> orders =
        Arrays.stream(EditionOrder.values())
            .map(order -> new Option(words.label(order), order.code(), order == narrowing.order()))
            .toList();
    return new NarrowingForm(
        narrowing,
        rows,
        applied(visit, block, narrowing),
        branches(visit, all, narrowing.filters().values(Facet.BRANCH)),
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
      Narrowing narrowing,
      Facet facet,
      List<Offering> offerings,
      Function<Offering, List<String>> values) {
    Map<String, Set<String>> editions = new TreeMap<>();
    for (Offering offering : offerings) {
      for (String value : values.apply(offering)) {
        editions.computeIfAbsent(value, unused -> new HashSet<>()).add(offering.edition().id());
      }
    }
    SearchState filters = narrowing.filters();
    List<Choice> choices = new ArrayList<>();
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
                  new Choice(
                      name,
                      narrowing.with(next).href(),
                      words.number(entry.getValue().size()),
                      chosen));
            });
    int shown = choices.size() <= CHOICES_IN_VIEW + 2 ? choices.size() : CHOICES_IN_VIEW;
    return new Row(
        words.label(facet), choices.subList(0, shown), choices.subList(shown, choices.size()));
  }

  private static List<Choice> applied(Visit visit, WorkBlock block, Narrowing narrowing) {
    Wording words = visit.words();
    SearchState filters = narrowing.filters();
    List<Choice> applied = new ArrayList<>();
    for (Filter filter : filters.filters()) {
      String name = words.facetValue(filter.facet(), filter.value(), name(visit, block, filter));
      String href = narrowing.with(filters.without(filter.facet(), filter.value())).href();
      applied.add(Choice.of(filter.excluded() ? words.text("narrow.not", name) : name, href, true));
    }
    YearRange years = filters.range(DateFacet.PUBLISHED);
    if (!years.isAny()) {
      String span =
          Objects.equals(years.from(), years.to())
              ? words.year(years.from())
              : words.year(years.from()) + "–" + words.year(years.to());
      applied.add(
          Choice.of(
              span,
              narrowing.with(filters.withRange(DateFacet.PUBLISHED, YearRange.ANY)).href(),
              true));
    }
    if (!narrowing.within().isEmpty()) {
      applied.add(
          Choice.of(
              words.text("narrow.words", narrowing.within()),
              narrowing.withoutWords().href(),
              true));
    }
    if (narrowing.onlyCollections()) {
      applied.add(
          Choice.of(words.text("work.collections"), narrowing.collections(false).href(), true));
    }
    return applied;
  }

  private static String name(Visit visit, WorkBlock block, Filter filter) {
    Entity entity = block.entities().get(filter.value());
    return switch (filter.facet()) {
      case LANGUAGE -> visit.words().language(filter.value());
      case BRANCH -> visit.site().labels().branch(filter.value());
      default -> entity == null ? visit.words().label(filter.facet()) : entity.ref().name();
    };
  }

  private static List<Option> branches(Visit visit, List<Offering> all, List<String> chosen) {
    Stream<String> held =
        all.stream().flatMap(offering -> offering.edition().items().stream()).map(Item::branch);
    return Stream.concat(chosen.stream(), held)
        .filter(code -> !code.isEmpty())
        .distinct()
        .map(
            code -> new Option(visit.site().labels().branch(code), code, chosen.indexOf(code) == 0))
        .sorted(comparing(Option::text))
        .toList();
  }

  private static List<Option> kept(Narrowing narrowing) {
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
