package org.stemma.web.identify.related;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.model.Item;
import org.stemma.model.Manifestation;
import org.stemma.model.Work;
import org.stemma.search.Catalogue;
import org.stemma.web.Site;
import org.stemma.web.identify.page.CoverShelf;

/** Reads the related works and the further reading of a work's page. */
@Internal
public final class OtherWorksLoader {
  private static final int FOLLOWING = 3;

  private final Catalogue catalogue;

  public OtherWorksLoader(Site site) {
    catalogue = site.catalogue();
  }

  /**
   * @param editions those whose call numbers may place the work on the shelf, the best first
   * @param shownElsewhere the ids of works that the page lists already
   */
  public OtherWorks load(Work work, List<Manifestation> editions, Set<String> shownElsewhere) {
    List<String> ids = RelatedWorks.idsInView(work, shownElsewhere);
    String callNumber = callNumber(work, editions);
    return new OtherWorks(
        ids.isEmpty() ? Map.of() : catalogue.summaries(ids),
        FurtherReading.numberedSeries(work)
            .map(series -> catalogue.nextInSeries(series.id(), work.id(), FOLLOWING))
            .orElse(List.of()),
        work.credits().isEmpty() ? List.of() : catalogue.moreByCreator(work, CoverShelf.ROW),
        catalogue.similar(work, 2 * CoverShelf.ROW),
        callNumber,
        callNumber.isEmpty() ? null : catalogue.shelf(callNumber, "", 4 * CoverShelf.ROW));
  }

  private static String callNumber(Work work, List<Manifestation> editions) {
    return editions.stream()
        .flatMap(edition -> edition.items().stream())
        .map(Item::callNumber)
        .filter(number -> !number.isEmpty() && work.kind() != Work.Kind.OBJECT)
        .findFirst()
        .orElse("");
  }
}
