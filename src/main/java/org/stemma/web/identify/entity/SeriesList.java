package org.stemma.web.identify.entity;

import java.util.List;
import java.util.Map;
import org.stemma.model.EntityRef;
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

  /** A work and its number, which may be empty. */
  record Part(String number, CoverCard card, AvailabilityLine availability) {}

  static SeriesList of(
      PageRequest request, EntityRef series, EntityData.Series found, SearchState all) {
    Wording words = request.words();
    Slice<SeriesPart> slice = found.parts();
    List<Part> parts =
        slice.items().stream()
            .map(
                part ->
                    new Part(
                        part.number(),
                        request.card(part.work()),
                        AvailabilityLine.of(words, part.work().copies(), part.work().online())))
            .toList();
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
}
