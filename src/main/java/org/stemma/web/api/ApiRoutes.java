package org.stemma.web.api;

import io.javalin.config.RoutesConfig;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stemma.web.Routes;
import org.stemma.web.Site;

/** Serves /api/v1 and the page that describes it. */
public final class ApiRoutes implements Routes {
  static final String ROOT = "/api/v1";

  @Override
  public void register(Site site, RoutesConfig routes) {
    Map<String, List<Endpoint>> groups = new LinkedHashMap<>();
    groups.put("Searching", Searching.ENDPOINTS);
    groups.put("Works and expressions", Works.ENDPOINTS);
    groups.put("Manifestations and items", Manifestations.ENDPOINTS);
    groups.put("Agents, subjects, places and series", Entities.ENDPOINTS);
    groups.put("Browsing", Browsing.ENDPOINTS);

    Admission admission = new Admission(site);
    routes.before(ROOT + "/*", admission::check);
    site.hooks()
        .onProblem(
            "/api/",
            (ctx, problem) -> {
              admission.share(ctx);
              Responses.fail(ctx, problem);
            });
    groups.values().stream()
        .flatMap(List::stream)
        .forEach(
            endpoint ->
                routes.get(ROOT + endpoint.path(), ctx -> Responses.answer(site, ctx, endpoint)));

    OpenApi document = new OpenApi(groups);
    routes.get(
        ROOT + OpenApi.PATH,
        ctx -> Responses.send(ctx, document.at(site.urls().absolute(ctx, site.urls().link(ROOT)))));
    routes.get(ReferencePage.PATH, new ReferencePage(site, groups, document)::show);
    routes.get(ROOT, ctx -> ctx.redirect(site.urls().link(ReferencePage.PATH)));
    site.hooks().addToFooter("api.title", site.urls().link(ReferencePage.PATH));
  }
}
