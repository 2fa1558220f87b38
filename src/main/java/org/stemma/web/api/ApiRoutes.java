package org.stemma.web.api;

import io.javalin.config.RoutesConfig;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stemma.web.Routes;
import org.stemma.web.Site;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Endpoint;

/** Serves /api/v1 and the page that describes it. */
public final class ApiRoutes implements Routes {

  @Override
  public void register(Site site, RoutesConfig routes) {
    Map<String, List<Endpoint>> groups = new LinkedHashMap<>();
    groups.put("Searching", SearchEndpoints.ENDPOINTS);
    groups.put("Works and expressions", WorkEndpoints.ENDPOINTS);
    groups.put("Manifestations and items", ManifestationEndpoints.ENDPOINTS);
    groups.put("Agents, subjects, places and series", EntityEndpoints.ENDPOINTS);
    groups.put("Browsing", BrowseEndpoints.ENDPOINTS);

    Admission admission = new Admission(site);
    routes.before(Call.ROOT + "/*", admission::check);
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
                routes.get(
                    Call.ROOT + endpoint.path(), ctx -> Responses.answer(site, ctx, endpoint)));

    OpenApi document = new OpenApi(groups);
    routes.get(
        Call.ROOT + OpenApi.PATH,
        ctx ->
            Responses.send(
                ctx, document.at(site.urls().absolute(ctx, site.urls().link(Call.ROOT)))));
    routes.get(ReferencePage.PATH, new ReferencePage(site, groups, document)::show);
    routes.get(Call.ROOT, ctx -> ctx.redirect(site.urls().link(ReferencePage.PATH)));
    site.hooks().addToFooter("api.title", site.urls().link(ReferencePage.PATH));
  }
}
