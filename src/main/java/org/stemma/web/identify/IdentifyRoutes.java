package org.stemma.web.identify;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.function.Function;
import org.stemma.model.WorkBlock;
import org.stemma.web.Page;
import org.stemma.web.Routes;
import org.stemma.web.Site;
import org.stemma.web.identify.edition.ComparisonPage;
import org.stemma.web.identify.edition.EditionLoader;
import org.stemma.web.identify.edition.EditionPage;
import org.stemma.web.identify.edition.MarcPage;
import org.stemma.web.identify.entity.EntityLoader;
import org.stemma.web.identify.entity.EntityPage;
import org.stemma.web.identify.map.MapLoader;
import org.stemma.web.identify.map.MapPage;
import org.stemma.web.identify.page.MovedException;
import org.stemma.web.identify.page.PageRequest;
import org.stemma.web.identify.work.VersionPage;
import org.stemma.web.identify.work.WorkLoader;
import org.stemma.web.identify.work.WorkPage;

/** The pages of works, versions, editions and named things, with their maps and comparisons. */
public final class IdentifyRoutes implements Routes {
  @Override
  public void register(Site site, RoutesConfig routes) {
    EditionLoader editions = new EditionLoader(site);
    WorkLoader works = new WorkLoader(site);
    EntityLoader entities = new EntityLoader(site);
    MapLoader maps = new MapLoader(site);
    routes.get("/works/{id}", page(site, request -> work(request, works, editions)));
    routes.get(
        "/versions/{id}", page(site, request -> VersionPage.of(request, works.version(request))));
    routes.get(
        "/editions/{id}",
        page(site, request -> EditionPage.of(request, editions.edition(request))));
    routes.get(
        "/editions/{id}/marc", page(site, request -> MarcPage.of(request, editions.marc(request))));
    routes.get(
        "/compare", page(site, request -> ComparisonPage.of(request, editions.compared(request))));
    for (String section : List.of("agents", "subjects", "places", "series")) {
      routes.get(
          "/" + section + "/{id}",
          page(site, request -> EntityPage.of(request, entities.load(request))));
    }
    Handler map = page(site, request -> MapPage.of(request, maps.load(request)));
    routes.get("/works/{id}/map", map);
    routes.get("/agents/{id}/map", map);
  }

  /** Most works have one edition, and their page is then simply that edition's. */
  private static Page work(PageRequest request, WorkLoader works, EditionLoader editions) {
    WorkBlock block = works.block(request);
    return EditionLoader.isOneEdition(block)
        ? EditionPage.of(request, editions.onlyEdition(block))
        : WorkPage.of(request, works.work(request, block));
  }

  private static Handler page(Site site, Function<PageRequest, Page> build) {
    return ctx -> {
      try {
        site.render(ctx, build.apply(new PageRequest(site, ctx)).style("identify/pages.css"));
      } catch (MovedException moved) {
        // Staff can undo a merge, so not even a permanent redirect may be kept.
        ctx.header("Cache-Control", "no-cache")
            .redirect(moved.address(), HttpStatus.MOVED_PERMANENTLY);
      }
    };
  }
}
