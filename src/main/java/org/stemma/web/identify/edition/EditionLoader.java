package org.stemma.web.identify.edition;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.stemma.annotation.Internal;
import org.stemma.index.EditionGroup;
import org.stemma.index.WorkSummary;
import org.stemma.model.Embodiment;
import org.stemma.model.Manifestation;
import org.stemma.model.WorkBlock;
import org.stemma.search.Catalogue;
import org.stemma.search.SearchLimitException;
import org.stemma.search.StoredEdition;
import org.stemma.web.Site;
import org.stemma.web.identify.page.PageRequest;
import org.stemma.web.identify.related.OtherWorksLoader;

/** Reads what the pages of an edition, an object, a MARC record and a comparison show. */
@Internal
public final class EditionLoader {

  private final Catalogue catalogue;
  private final OtherWorksLoader otherWorks;

  public EditionLoader(Site site) {
    catalogue = site.catalogue();
    otherWorks = new OtherWorksLoader(site);
  }

  /** Whether a work has one edition, and that is no collection which merely contains it. */
  public static boolean isOneEdition(WorkBlock block) {
    if (block.manifestations().size() != 1) {
      return false;
    }
    Embodiment first = block.manifestations().get(0).embodiments().get(0);
    return first.role() == Embodiment.Role.MAIN && first.workId().equals(block.work().id());
  }

  public EditionData edition(PageRequest request) {
    StoredEdition stored = stored(request.id());
    Manifestation edition = stored.manifestation();
    WorkSummary work = stored.work();
    Optional<WorkBlock> block =
        work.editions() == 1 || work.distinctEditions() < work.editions()
            ? catalogue.work(work.id())
            : Optional.empty();
    return new EditionData(
        stored,
        block.filter(EditionLoader::isOneEdition).map(whole -> wholeWork(whole, edition)),
        works(stored),
        block.stream()
            .flatMap(whole -> EditionGroup.of(whole).stream())
            .filter(
                group ->
                    group.records().stream().anyMatch(record -> record.id().equals(edition.id())))
            .findFirst()
            .orElseGet(() -> new EditionGroup(List.of(edition))));
  }

  public EditionData onlyEdition(WorkBlock block) {
    StoredEdition stored = stored(block.manifestations().get(0).id());
    return new EditionData(
        stored,
        Optional.of(wholeWork(block, stored.manifestation())),
        works(stored),
        new EditionGroup(block.manifestations()));
  }

  public StoredEdition marc(PageRequest request) {
    return catalogue
        .edition(request.id())
        .filter(MarcPage::isMarc)
        .orElseThrow(NotFoundResponse::new);
  }

  public List<Manifestation> compared(PageRequest request) {
    List<String> ids =
        request.parameters("edition").stream().filter(PageRequest::isId).distinct().toList();
    if (ids.size() > ComparisonPage.MOST) {
      throw new BadRequestResponse(request.words().text("compare.too-many", ComparisonPage.MOST));
    }
    return ids.isEmpty()
        ? List.of()
        : catalogue.editions(ids).stream().map(StoredEdition::manifestation).toList();
  }

  private Map<String, WorkSummary> works(StoredEdition stored) {
    List<String> ids =
        stored.manifestation().embodiments().stream()
            .map(Embodiment::workId)
            .distinct()
            .limit(SearchLimitException.Limit.IDS.most())
            .toList();
    return ids.size() == 1 ? Map.of(stored.work().id(), stored.work()) : catalogue.summaries(ids);
  }

  private StoredEdition stored(String id) {
    return catalogue.edition(id).orElseThrow(NotFoundResponse::new);
  }

  private EditionData.WholeWork wholeWork(WorkBlock block, Manifestation edition) {
    Set<String> contained =
        edition.embodiments().stream().map(Embodiment::workId).collect(Collectors.toSet());
    return new EditionData.WholeWork(
        block, contained, otherWorks.load(block.work(), List.of(edition), contained));
  }
}
