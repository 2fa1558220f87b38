package org.stemma.web.identify.related;

import static java.util.Comparator.comparingInt;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.index.WorkSummary;
import org.stemma.model.EntityRef;
import org.stemma.model.SeriesPlace;
import org.stemma.model.Work;
import org.stemma.search.Shelf;
import org.stemma.web.CoverCard;
import org.stemma.web.Wording;
import org.stemma.web.identify.page.CoverShelf;
import org.stemma.web.identify.page.DescriptionParts;
import org.stemma.web.identify.page.PageRequest;

/**
 * Shelves of works to read next: later in the series, by the same creator, similar, and shelved
 * nearby.
 */
@Internal
public final class FurtherReading {

  private final PageRequest request;
  private final Work work;
  private final OtherWorks others;

  private FurtherReading(PageRequest request, Work work, OtherWorks others) {
    this.request = request;
    this.work = work;
    this.others = others;
  }

  public static List<CoverShelf> of(PageRequest request, Work work, OtherWorks others) {
    FurtherReading reading = new FurtherReading(request, work, others);
    Optional<CoverShelf> byCreator = reading.byCreator();
    Set<String> shown =
        byCreator.stream()
            .flatMap(shelf -> shelf.cards().stream())
            .map(CoverCard::href)
            .collect(Collectors.toSet());
    return Stream.of(
            numberedSeries(work).map(reading::following),
            byCreator,
            reading.similar(shown),
            Optional.ofNullable(others.shelf()).map(reading::around))
        .flatMap(Optional::stream)
        .filter(shelf -> !shelf.cards().isEmpty())
        .toList();
  }

  /** The first series in which the work has a number, and so may have a next part. */
  static Optional<EntityRef> numberedSeries(Work work) {
    return work.series().stream()
        .filter(place -> !place.number().isEmpty())
        .findFirst()
        .map(SeriesPlace::series);
  }

  private CoverShelf following(EntityRef series) {
    List<CoverCard> cards =
        others.nextInSeries().stream()
            .map(
                part ->
                    request.card(
                        part.work(), DescriptionParts.seriesNumber(request.words(), part.number())))
            .toList();
    Wording words = request.words();
    return new CoverShelf(
        "next",
        words.text("shelf.next", series.name()),
        cards,
        words.text("shelf.series"),
        request.urls().of(series.id()));
  }

  private Optional<CoverShelf> byCreator() {
    if (work.credits().isEmpty()) {
      return Optional.empty();
    }
    EntityRef creator = work.credits().get(0).agent();
    List<CoverCard> cards =
        cards(others.byCreator()).map(card -> CoverShelf.without(creator, card)).toList();
    Wording words = request.words();
    return Optional.of(
        new CoverShelf(
            "more",
            words.text("shelf.creator", creator.name()),
            cards,
            words.text("shelf.everything"),
            request.urls().of(creator.id())));
  }

  private Optional<CoverShelf> similar(Set<String> shown) {
    List<CoverCard> cards =
        cards(others.similar())
            .filter(card -> !shown.contains(card.href()))
            .limit(CoverShelf.ROW)
            .toList();
    return Optional.of(
        new CoverShelf("similar", request.words().text("shelf.similar"), cards, "", ""));
  }

  /** The nearest other works on each side, since a work's own editions often fill the shelf. */
  private CoverShelf around(Shelf shelf) {
    List<Shelf.Entry> entries = shelf.entries();
    Set<String> seen = new HashSet<>(Set.of(work.id()));
    List<CoverCard> cards =
        IntStream.range(0, entries.size())
            .boxed()
            .sorted(comparingInt(index -> Math.abs(index - shelf.here())))
            .filter(index -> seen.add(entries.get(index).work().id()))
            .limit(CoverShelf.ROW)
            .sorted()
            .map(index -> request.card(entries.get(index).work(), entries.get(index).callNumber()))
            .toList();
    Wording words = request.words();
    return new CoverShelf(
        "nearby",
        words.text("shelf.nearby"),
        cards,
        words.text("shelf.browse"),
        request.urls().shelf(others.callNumber()));
  }

  private Stream<CoverCard> cards(List<WorkSummary> works) {
    return works.stream().map(other -> request.card(other));
  }
}
