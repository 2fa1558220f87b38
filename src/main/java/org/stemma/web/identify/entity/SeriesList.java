package org.stemma.web.identify.entity;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.stemma.index.EditionGroup;
import org.stemma.index.WorkSummary;
import org.stemma.model.Attribute;
import org.stemma.model.EditionDescription;
import org.stemma.model.EntityRef;
import org.stemma.model.Manifestation;
import org.stemma.search.SearchState;
import org.stemma.search.SeriesPart;
import org.stemma.search.Slice;
import org.stemma.web.AvailabilityLine;
import org.stemma.web.CoverCard;
import org.stemma.web.Pagination;
import org.stemma.web.Wording;
import org.stemma.web.identify.page.PageRequest;

/** One page of a series, in the order of its numbering. */
record SeriesList(List<Part> parts, String count, String search, Pagination pages) {

  /** A work or an edition, and its number, which may be empty. */
  record Part(String number, CoverCard card, AvailabilityLine availability) {}

  static SeriesList of(
      PageRequest request, EntityRef series, EntityData.Series found, SearchState all) {
    Wording words = request.words();
    Slice<SeriesPart> slice = found.parts();
    List<Part> parts =
        slice.items().stream().map(part -> part(request, part, found.editions())).toList();
    String address = request.urls().of(series.id());
    return new SeriesList(
        parts,
        words.text("count.works", slice.total()),
        request.urls().search(all),
        found
            .paging()
            .links(
                page ->
                    request
                        .urls()
                        .with(
                            address,
                            Map.of("page", List.of(page > 1 ? String.valueOf(page) : "")))));
  }

  private static Part part(
      PageRequest request, SeriesPart part, Map<String, Manifestation> editions) {
    Wording words = request.words();
    WorkSummary work = part.work();
    CoverCard card = request.card(work);
    List<Manifestation> records =
        part.editionIds().stream().map(editions::get).filter(Objects::nonNull).toList();
    if (records.isEmpty()) {
      return new Part(
          part.number(), card, AvailabilityLine.of(words, work.copies(), work.online()));
    }
    EditionGroup edition = new EditionGroup(records);
    EditionDescription description = edition.first().description();
    String title = edition.title().name();
    return new Part(
        part.number(),
        new CoverCard(
            work.editions() == 1 ? card.href() : request.urls().of(edition.first().id()),
            title,
            card.creator(),
            Stream.of(description.first(Attribute.PUBLISHER), words.years(description.published()))
                .filter(fact -> !fact.isEmpty())
                .collect(joining(", ")),
            request
                .covers()
                .of(
                    title,
                    card.creator(),
                    description.formats().get(0),
                    description.identifiers(),
                    edition.first().links())),
        AvailabilityLine.of(words, edition.copies(), edition.hasOnlineAccess()));
  }
}
