package org.stemma.web.find;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import org.stemma.search.BrowseList;
import org.stemma.web.Routes;
import org.stemma.web.Site;

/** The home page, searching and browsing, and the health check. */
public final class FindRoutes implements Routes {
  @Override
  public void register(Site site, RoutesConfig routes) {
    FindLoader load = new FindLoader(site);
    BrowsePages browse = new BrowsePages(site);
    routes.get("/", ctx -> new HomePage(site).show(ctx, load.home(ctx)));
    routes.get("/search", ctx -> new ResultsPage(site).show(ctx, load.results(ctx)));
    routes.get(SearchLinks.ADVANCED, ctx -> new AdvancedPage(site).show(ctx, load.advanced(ctx)));
    routes.get(
        SearchLinks.FACETS + "{facet}", ctx -> new FacetPage(site).show(ctx, load.facet(ctx)));
    routes.get("/suggest", ctx -> new SuggestionList(site).answer(ctx, load.suggestions(ctx)));
    routes.get(SearchLinks.BROWSE, ctx -> browse.list(ctx, load.list(ctx, BrowseList.PEOPLE)));
    routes.get(SearchLinks.SHELF, ctx -> browse.shelf(ctx, load.shelf(ctx)));
    for (BrowseList list : BrowseList.values()) {
      routes.get(SearchLinks.path(list), ctx -> browse.list(ctx, load.list(ctx, list)));
    }
    routes.get("/health", ctx -> health(ctx, load.isHealthy()));
    site.hooks().addToMenu("find.browse", site.urls().link(SearchLinks.BROWSE));
    site.hooks().addToMenu("find.advanced", site.urls().link(SearchLinks.ADVANCED));
  }

  private static void health(Context ctx, boolean healthy) {
    ctx.status(healthy ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
        .header("Cache-Control", "no-store")
        .result(healthy ? "ok\n" : "Searches cannot be answered now.\n");
  }
}
