package org.stemma.web.embed;

import io.javalin.config.RoutesConfig;
import org.stemma.web.Routes;
import org.stemma.web.Site;

/** Serves /widget.js, the builder at /embed, and the frames under it. */
public final class EmbedRoutes implements Routes {
  @Override
  public void register(Site site, RoutesConfig routes) {
    FramePage frames = new FramePage(site);
    routes.get(WidgetScript.PATH, new WidgetScript(site)::serve);
    routes.get(BuilderPage.PATH, new BuilderPage(site)::show);
    routes.get(FramePage.PATH + "{kind}", frames::show);
    site.hooks().onProblem(FramePage.PATH, frames::fail);
    site.hooks().addToFooter("embed.link", site.urls().link(BuilderPage.PATH));
  }
}
