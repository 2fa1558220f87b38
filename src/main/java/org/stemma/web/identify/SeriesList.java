package org.stemma.web.identify;

import java.util.List;
import java.util.Map;
import org.stemma.model.EntityRef;
import org.stemma.search.Catalogue;
import org.stemma.search.SeriesPart;
import org.stemma.search.Slice;
import org.stemma.web.AvailabilityLine;
import org.stemma.web.CoverCard;
import org.stemma.web.Pagination;
import org.stemma.web.Wording;

/** One page of a series, in the order of its numbering. */
record SeriesList(List<Part> parts, String count, String search, Pagination pages) {
  private static final int PARTS_A_PAGE = 50;

  /** A work and its number, which may be empty. */
  record Part(String number, CoverCard card, AvailabilityLine availability) {}

  static SeriesList of(Visit visit, EntityRef series) {
    Wording words = visit.words();
    int offset = (visit.page() - 1) * PARTS_A_PAGE;
    Slice<SeriesPart> slice = visit.catalogue().series(series.id(), offset, PARTS_A_PAGE);
    Paging paging = Paging.of(visit.page(), slice.total(), PARTS_A_PAGE);
    if (paging.offset() != offset) {
      slice = visit.catalogue().series(series.id(), paging.offset(), PARTS_A_PAGE);
    }
    List<Part> parts =
        slice.items().stream()
            .map(
                part ->
                    new Part(
                        part.number(),
                        visit.site().card(part.work(), words),
                        AvailabilityLine.of(words, part.work().copies(), part.work().online())))
            .toList();
    String address = visit.urls().of(series.id());
    return new SeriesList(
        parts,
        words.text("count.works", slice.total()),
        visit.urls().search(Catalogue.about(series)),
        paging.links(
            page ->
                visit
                    .urls()
                    .with(address, Map.of("page", List.of(page > 1 ? String.valueOf(page) : "")))));
  }

  /** A bare number gets a word: "No. 2". */
  static String number(Wording words, String number) {
    return number.matches("\\d+") ? words.text("series.number", number) : number;
  }
}
