package org.stemma.web.identify.work;

import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.index.WorkSummary;
import org.stemma.model.Expression;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.search.Catalogue;
import org.stemma.search.SearchState;
import org.stemma.web.Site;
import org.stemma.web.identify.page.PageRequest;
import org.stemma.web.identify.related.OtherWorksLoader;

/** Reads what the pages of a work and of a version show. */
@Internal
public final class WorkLoader {

  private final Catalogue catalogue;
  private final OtherWorksLoader otherWorks;

  public WorkLoader(Site site) {
    catalogue = site.catalogue();
    otherWorks = new OtherWorksLoader(site);
  }

  /** The work in the address, whose number of editions decides which page it gets. */
  public WorkBlock block(PageRequest request) {
    WorkBlock block = catalogue.work(request.id()).orElseThrow(NotFoundResponse::new);
    request.requireCurrent(block.work().id(), "");
    return block;
  }

  public WorkData work(PageRequest request, WorkBlock block) {
    Work work = block.work();
    FilteredEditions editions = filtered(request, work, EditionOption.of(block));
    return new WorkData(
        block,
        summary(work),
        editions,
        otherWorks.load(work, editions.preferred(request.words(), work), Set.of()));
  }

  public VersionData version(PageRequest request) {
    String id = catalogue.currentId(request.id());
    WorkBlock block = catalogue.workOfExpression(id).orElseThrow(NotFoundResponse::new);
    request.requireCurrent(id, "");
    Work work = block.work();
    Expression version =
        work.expressions().stream()
            .filter(x -> x.id().equals(id))
            .findFirst()
            .orElseThrow(NotFoundResponse::new);
    FilteredEditions editions =
        filtered(
            request,
            work,
            EditionOption.of(block).stream().filter(o -> o.version().id().equals(id)).toList());
    return new VersionData(block, version, summary(work), editions);
  }

  private FilteredEditions filtered(PageRequest request, Work work, List<EditionOption> all) {
    EditionListState narrowing =
        EditionListState.of(request, catalogue.current(request.search().editionFilters()));
    SearchState inIndex = FilteredEditions.leftToTheIndex(narrowing.filters());
    return new FilteredEditions(
        all,
        narrowing,
        inIndex.hasFilters() ? catalogue.editionsPassing(work.id(), inIndex) : null);
  }

  private Optional<WorkSummary> summary(Work work) {
    return Optional.ofNullable(catalogue.summaries(List.of(work.id())).get(work.id()));
  }
}
