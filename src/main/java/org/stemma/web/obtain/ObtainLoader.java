package org.stemma.web.obtain;

import static java.util.Comparator.comparing;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stemma.availability.Stock;
import org.stemma.model.Embodiment;
import org.stemma.model.Manifestation;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.search.Catalogue;
import org.stemma.search.StoredEdition;
import org.stemma.web.Site;
import org.stemma.web.Wording;

/** Reads from the catalogue what each page for obtaining shows, with a method for each page. */
final class ObtainLoader {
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
    return new ReadingListPages.Data(
        list, shared, catalogue.summaries(list.works()), catalogue.editions(list.editions()));
  }

  CitationPage.Data citations(Context ctx) {
    Wording words = site.words(ctx);
    ReadingList list = ReadingList.asked(ctx, words);
    List<Manifestation> editions = toCite(list, words);
    if (editions.isEmpty()) {
      throw new NotFoundResponse();
    }
    return new CitationPage.Data(list, editions);
  }

  /**
   * The editions to cite. A work is cited in the edition that the reader is likeliest to borrow.
   */
  private List<Manifestation> toCite(ReadingList list, Wording words) {
    Map<String, Manifestation> found = new HashMap<>();
    catalogue
        .editions(list.editions())
        .forEach(stored -> found.put(stored.manifestation().id(), stored.manifestation()));
    for (String id : list.works()) {
      catalogue
          .work(id)
          .flatMap(block -> likeliest(block, words))
          .ifPresent(edition -> found.put(id, edition));
    }
    Set<String> seen = new HashSet<>();
    return list.ids().stream()
        .filter(found::containsKey)
        .map(found::get)
        .filter(edition -> seen.add(edition.id()))
        .toList();
  }

  private Optional<Manifestation> likeliest(WorkBlock block, Wording words) {
    Comparator<Stock> best =
        comparing((Stock s) -> !isMainly(s.edition(), block.work()))
            .thenComparing(new ReaderPreference(words.marcLanguage(), Set.of())::isForeign)
            .thenComparing(ReaderPreference::isSpecial)
            .thenComparing(Stock.BEST_EDITION);
    return block.manifestations().stream()
        .map(site.availability()::recorded)
        .min(best)
        .map(Stock::edition);
  }

  private static boolean isMainly(Manifestation edition, Work work) {
    return edition.embodiments().stream()
        .anyMatch(e -> e.workId().equals(work.id()) && e.role() == Embodiment.Role.MAIN);
  }
}
