package org.stemma.web.obtain;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stemma.index.WorkSummary;
import org.stemma.model.Manifestation;
import org.stemma.search.Catalogue;
import org.stemma.search.StoredEdition;
import org.stemma.web.Site;
import org.stemma.web.Wording;

/** Reads from the catalogue what each page for obtaining shows, with a method for each page. */
final class ObtainLoader {
  /** A work with more editions than this is not read whole only to name a book that has it. */
  private static final int FEW_EDITIONS = 30;

  private final Site site;
  private final Catalogue catalogue;

  ObtainLoader(Site site) {
    this.site = site;
    catalogue = site.catalogue();
  }

  /** The editions whose copies are asked for. */
  List<Manifestation> copies(Context ctx) {
    List<Manifestation> editions =
        catalogue.editions(ReadingList.asked(ctx, site.words(ctx)).editions()).stream()
            .map(StoredEdition::manifestation)
            .toList();
    if (editions.isEmpty()) {
      throw new NotFoundResponse();
    }
    return editions;
  }

  ReadingListPages.Data readingList(Context ctx) {
    boolean shared = ctx.queryParam(ReadingList.PARAMETER) != null;
    ReadingList list = shared ? ReadingList.asked(ctx, site.words(ctx)) : ListCookie.read(ctx);
    Map<String, WorkSummary> works = catalogue.summaries(list.works());
    Map<String, LookIn> books = new HashMap<>();
    works.forEach(
        (id, work) -> {
          if (work.editions() <= FEW_EDITIONS) {
            likeliest(id, "", site.words(ctx))
                .flatMap(cited -> LookIn.of(cited.edition(), cited.sought(), site.urls()))
                .ifPresent(book -> books.put(id, book));
          }
        });
    return new ReadingListPages.Data(
        list, shared, works, books, catalogue.editions(list.editions()));
  }

  CitationPage.Data citations(Context ctx) {
    Wording words = site.words(ctx);
    ReadingList list = ReadingList.asked(ctx, words);
    List<CitationPage.Cited> cited =
        toCite(list, requireNonNullElse(ctx.queryParam(CitationPage.IN), ""), words);
    if (cited.isEmpty()) {
      throw new NotFoundResponse();
    }
    return new CitationPage.Data(list, cited);
  }

  /**
   * The editions to cite. A work is cited in the edition that the reader is likeliest to borrow.
   */
  private List<CitationPage.Cited> toCite(ReadingList list, String in, Wording words) {
    Map<String, CitationPage.Cited> found = new HashMap<>();
    for (StoredEdition stored : catalogue.editions(list.editions())) {
      Manifestation edition = stored.manifestation();
      found.put(edition.id(), new CitationPage.Cited(edition, edition.id()));
    }
    for (String id : list.works()) {
      likeliest(id, in, words).ifPresent(cited -> found.put(id, cited));
    }
    Set<String> seen = new HashSet<>();
    return list.ids().stream()
        .filter(found::containsKey)
        .map(found::get)
        .filter(cited -> seen.add(cited.citation().id()))
        .toList();
  }

  private Optional<CitationPage.Cited> likeliest(String work, String in, Wording words) {
    ReaderPreference reader = ReaderPreference.of(words);
    return catalogue
        .work(work)
        .flatMap(
            block ->
                block.manifestations().stream()
                    .filter(edition -> edition.id().equals(in))
                    .findFirst()
                    .or(
                        () ->
                            reader.toCite(
                                block.manifestations().stream()
                                    .map(site.availability()::recorded)
                                    .toList(),
                                block.work().id()))
                    .map(edition -> new CitationPage.Cited(edition, block.work().id())));
  }
}
