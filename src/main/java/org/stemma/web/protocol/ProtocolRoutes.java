package org.stemma.web.protocol;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stemma.web.Routes;
import org.stemma.web.Site;

/** The addresses at which other systems search, harvest and crawl the catalogue. */
public final class ProtocolRoutes implements Routes {
  @Override
  public void register(Site site, RoutesConfig routes) {
    Sru sru = new Sru(site);
    Oai oai = new Oai(site);
    routes.get(Sru.PATH, sru::answer);
    routes.post(Sru.PATH, sru::answer);
    routes.get(Oai.PATH, oai::answer);
    routes.post(Oai.PATH, oai::answer);

    OpenSearch openSearch = new OpenSearch(site);
    routes.get(OpenSearch.PATH, openSearch::describe);
    routes.get(AtomFeed.PATH, new AtomFeed(site)::answer);
    site.hooks().onPage(openSearch::advertise);

    Sitemaps sitemaps = new Sitemaps(site);
    routes.get("/robots.txt", sitemaps::robots);
    routes.get(Sitemaps.PATH, sitemaps::index);
    routes.get(Sitemaps.PARTS + "{name}", sitemaps::part);
  }

  /** Both SRU and OAI-PMH take their parameters in the address, or posted as a form. */
  static Map<String, List<String>> parameters(Context ctx) {
    Map<String, List<String>> parameters = new HashMap<>(ctx.queryParamMap());
    if (ctx.method().equals(HandlerType.POST)) {
      parameters.putAll(ctx.formParamMap());
    }
    return parameters;
  }
}
