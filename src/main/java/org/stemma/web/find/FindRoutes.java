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
    BrowsePages browse = new BrowsePages(site);
    routes.get("/", new HomePage(site)::show);
    routes.get("/search", new ResultsPage(site)::show);
    routes.get(SearchLinks.ADVANCED, new AdvancedPage(site)::show);
    routes.get(SearchLinks.FACETS + "{facet}", new FacetPage(site)::show);
    routes.get("/suggest", new SuggestionList(site)::answer);
    routes.get(SearchLinks.BROWSE, ctx -> browse.list(ctx, BrowseList.PEOPLE));
    routes.get(SearchLinks.SHELF, browse::shelf);
    for (BrowseList list : BrowseList.values()) {
      routes.get(SearchLinks.path(list), ctx -> browse.list(ctx, list));
    }
    routes.get("/health", ctx -> health(site, ctx));
    site.hooks().addToMenu("find.browse", site.urls().link(SearchLinks.BROWSE));
    site.hooks().addToMenu("find.advanced", site.urls().link(SearchLinks.ADVANCED));
  }

  private static void health(Site site, Context ctx) {
    boolean healthy = site.catalogue().isHealthy();
    ctx.status(healthy ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
        .header("Cache-Control", "no-store")
        .result(healthy ? "ok\n" : "Searches cannot be answered now.\n");
  }
}
