package org.stemma.web.identify;

import static java.util.Comparator.comparingInt;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemma.index.WorkSummary;
import org.stemma.model.EntityRef;
import org.stemma.model.Item;
import org.stemma.model.Manifestation;
import org.stemma.model.Work;
import org.stemma.search.Shelf;
import org.stemma.web.CoverCard;
import org.stemma.web.Wording;

/** Where a reader might go from a work: on in its series, to its creator, its like, its shelf. */
final class FurtherReading {
  private static final int FOLLOWING = 3;

  private final Visit visit;
  private final Work work;

  private FurtherReading(Visit visit, Work work) {
    this.visit = visit;
    this.work = work;
  }

  static List<CoverShelf> of(Visit visit, Work work, List<Manifestation> editions) {
    FurtherReading reading = new FurtherReading(visit, work);
    Optional<CoverShelf> byCreator = reading.byCreator();
    Set<String> shown =
        byCreator.stream()
            .flatMap(shelf -> shelf.cards().stream())
            .map(CoverCard::href)
            .collect(Collectors.toSet());
    return Stream.of(
            reading.nextInSeries(), byCreator, reading.similar(shown), reading.nearby(editions))
        .flatMap(Optional::stream)
        .filter(shelf -> !shelf.cards().isEmpty())
        .toList();
  }

  private Optional<CoverShelf> nextInSeries() {
    return work.series().stream()
        .filter(place -> !place.number().isEmpty())
        .findFirst()
        .map(place -> following(place.series()));
  }

  private CoverShelf following(EntityRef series) {
    List<CoverCard> cards =
        visit.catalogue().nextInSeries(series.id(), work.id(), FOLLOWING).stream()
            .map(
                part ->
                    visit.site().card(part.work(), SeriesList.number(visit.words(), part.number())))
            .toList();
    Wording words = visit.words();
    return new CoverShelf(
        "next",
        words.text("shelf.next", series.name()),
        cards,
        words.text("shelf.series"),
        visit.urls().of(series.id()));
  }

  private Optional<CoverShelf> byCreator() {
    if (work.credits().isEmpty()) {
      return Optional.empty();
    }
    EntityRef creator = work.credits().get(0).agent();
    List<CoverCard> cards =
        cards(visit.catalogue().moreByCreator(work, CoverShelf.ROW))
            .map(card -> CoverShelf.without(creator, card))
            .toList();
    Wording words = visit.words();
    return Optional.of(
        new CoverShelf(
            "more",
            words.text("shelf.creator", creator.name()),
            cards,
            words.text("shelf.everything"),
            visit.urls().of(creator.id())));
  }

  private Optional<CoverShelf> similar(Set<String> shown) {
    List<CoverCard> cards =
        cards(visit.catalogue().similar(work, 2 * CoverShelf.ROW))
            .filter(card -> !shown.contains(card.href()))
            .limit(CoverShelf.ROW)
            .toList();
    return Optional.of(
        new CoverShelf("similar", visit.words().text("shelf.similar"), cards, "", ""));
  }

  private Optional<CoverShelf> nearby(List<Manifestation> editions) {
    return editions.stream()
        .flatMap(edition -> edition.items().stream())
        .map(Item::callNumber)
        .filter(number -> !number.isEmpty() && work.kind() != Work.Kind.OBJECT)
        .findFirst()
        .map(this::around);
  }

  /** The nearest other works on each side, since a work's own editions often fill the shelf. */
  private CoverShelf around(String callNumber) {
    Shelf shelf = visit.catalogue().shelf(callNumber, "", 4 * CoverShelf.ROW);
    List<Shelf.Entry> entries = shelf.entries();
    Set<String> seen = new HashSet<>(Set.of(work.id()));
    List<CoverCard> cards =
        IntStream.range(0, entries.size())
            .boxed()
            .sorted(comparingInt(index -> Math.abs(index - shelf.here())))
            .filter(index -> seen.add(entries.get(index).work().id()))
            .limit(CoverShelf.ROW)
            .sorted()
            .map(
                index ->
                    visit.site().card(entries.get(index).work(), entries.get(index).callNumber()))
            .toList();
    Wording words = visit.words();
    return new CoverShelf(
        "nearby",
        words.text("shelf.nearby"),
        cards,
        words.text("shelf.browse"),
        visit.urls().shelf(callNumber));
  }

  private Stream<CoverCard> cards(List<WorkSummary> works) {
    return works.stream().map(other -> visit.site().card(other, visit.words()));
  }
}
