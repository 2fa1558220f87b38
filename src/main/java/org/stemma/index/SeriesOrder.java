package org.stemma.index;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.model.Attribute;
import org.stemma.model.Manifestation;
import org.stemma.model.SeriesPlace;
import org.stemma.model.Work;
import org.stemma.text.Folding;

/** A work's place in a series, as a term that sorts by the numbering. */
public record SeriesOrder(String workId, String number, @Internal List<String> editionIds) {
  private static final int LONGEST = 60;
  private static final int MOST_RECORDS = 20;

  @Internal
  public SeriesOrder {}

  public SeriesOrder(String workId, String number) {
    this(workId, number, List.of());
  }

  /** What every term of a series begins with. */
  public static String prefix(String seriesId) {
    return seriesId + "|";
  }

  public static SeriesOrder parse(String term) {
    String[] parts = term.split("\t", 3);
    List<String> ids = List.of(parts[1].split(" "));
    return new SeriesOrder(ids.get(0), parts[2], ids.subList(1, ids.size()));
  }

  /** The words before the first number vary ("v.", "Bd.") and are passed over. */
  static String term(SeriesPlace place, Work work, List<Manifestation> records) {
    String number = place.number().substring(0, Math.min(LONGEST, place.number().length()));
    int digit = 0;
    while (digit < number.length() && !Character.isDigit(number.charAt(digit))) {
      digit++;
    }
    String key = ShelfOrder.natural(digit < number.length() ? number.substring(digit) : number);
    Integer year =
        records.isEmpty() ? work.year() : DuplicateRecords.year(records.get(0).description());
    String byDate = "~" + (year == null ? "" : String.valueOf(50_000 + year));
    return prefix(place.series().id())
        + (key.isEmpty() ? byDate : key)
        + "\t"
        + work.id()
        + records.stream().limit(MOST_RECORDS).map(record -> " " + record.id()).collect(joining())
        + "\t"
        + number;
  }

  /** A term for each series that a work or one of its editions is in. */
  static List<String> terms(
      Work work, List<VersionInEdition> appearances, List<EditionGroup> editions) {
    Set<String> speaking =
        appearances.stream()
            .filter(VersionInEdition::speaksForWork)
            .map(each -> each.edition().id())
            .collect(toSet());
    Map<String, List<Volume>> bySeries = new LinkedHashMap<>();
    for (EditionGroup edition : editions) {
      for (Manifestation record : edition.records()) {
        if (speaking.contains(record.id())) {
          record
              .series()
              .forEach(
                  place ->
                      bySeries
                          .computeIfAbsent(place.series().id(), unused -> new ArrayList<>())
                          .add(new Volume(place, edition)));
        }
      }
    }
    List<String> terms = new ArrayList<>();
    for (SeriesPlace place : work.series()) {
      List<Volume> volumes = bySeries.getOrDefault(place.series().id(), List.of());
      if (isWholeWork(volumes)) {
        bySeries.remove(place.series().id());
        terms.add(
            term(
                place.number().isEmpty() && !volumes.isEmpty() ? best(volumes).place() : place,
                work,
                List.of()));
      }
    }
    for (List<Volume> volumes : bySeries.values()) {
      Volume volume = best(volumes);
      terms.add(term(volume.place(), work, volume.edition().records()));
    }
    return terms;
  }

  /** An edition's place in a series. */
  private record Volume(SeriesPlace place, EditionGroup edition) {}

  /** A series that stays with a work from one publisher to the next is the author's. */
  private static boolean isWholeWork(List<Volume> volumes) {
    return volumes.stream()
            .map(
                volume ->
                    Folding.words(volume.edition().first().description().first(Attribute.PUBLISHER))
                        .stream()
                        .findFirst())
            .distinct()
            .count()
        != 1;
  }

  /** A numbered edition, and then one that can be had. */
  private static Volume best(List<Volume> volumes) {
    return Collections.max(
        volumes,
        comparing((Volume volume) -> !volume.place().number().isEmpty())
            .thenComparing(volume -> volume.edition().copies().onShelf() > 0)
            .thenComparing(volume -> volume.edition().copies().total() > 0));
  }
}
