package org.stemma.web.identify;

import io.javalin.config.RoutesConfig;
import java.util.List;
import org.stemma.web.Routes;
import org.stemma.web.Site;

/** The pages of works, versions, editions and named things, with their maps and comparisons. */
public final class IdentifyRoutes implements Routes {
  @Override
  public void register(Site site, RoutesConfig routes) {
    routes.get("/works/{id}", ctx -> WorkPage.answer(Visit.of(site, ctx)));
    routes.get("/versions/{id}", ctx -> VersionPage.answer(Visit.of(site, ctx)));
    routes.get("/editions/{id}", ctx -> EditionPage.answer(Visit.of(site, ctx)));
    routes.get("/editions/{id}/marc", ctx -> MarcPage.answer(Visit.of(site, ctx)));
    routes.get("/compare", ctx -> ComparisonPage.answer(Visit.of(site, ctx)));
    for (String section : List.of("agents", "subjects", "places", "series")) {
      routes.get("/" + section + "/{id}", ctx -> EntityPage.answer(Visit.of(site, ctx)));
    }
    routes.get("/works/{id}/map", ctx -> MapPage.answer(Visit.of(site, ctx)));
    routes.get("/agents/{id}/map", ctx -> MapPage.answer(Visit.of(site, ctx)));
  }
}
