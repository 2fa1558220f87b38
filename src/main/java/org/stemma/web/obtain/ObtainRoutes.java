package org.stemma.web.obtain;

import io.javalin.config.RoutesConfig;
import java.util.List;
import org.stemma.availability.Stock;
import org.stemma.model.Manifestation;
import org.stemma.web.Obtainable;
import org.stemma.web.Routes;
import org.stemma.web.Site;

/**
 * Adds "Get it" and the cite and list buttons to other modules' pages, and serves what they lead
 * to.
 */
public final class ObtainRoutes implements Routes {
  static final String STYLE = "obtain.css";
  static final String SCRIPT = "obtain.js";

  @Override
  public void register(Site site, RoutesConfig routes) {
    GetIt getIt = new GetIt(site);
    ObtainLoader load = new ObtainLoader(site);
    CitationPage citations = new CitationPage(site);
    ReadingListPages list = new ReadingListPages(site, new ReadingListEntries(site));
    routes.get(GetIt.PATH, ctx -> getIt.current(ctx, load.copies(ctx)));
    routes.get(CitationPage.PATH, ctx -> citations.show(ctx, load.citations(ctx)));
    routes.get(ReadingListPages.PATH, ctx -> list.show(ctx, load.readingList(ctx)));
    routes.post(ReadingListPages.PATH, list::change);
    site.hooks().addToMenu("list.mine", site.urls().link(ReadingListPages.PATH));
    site.hooks()
        .onPage(
            (ctx, page) ->
                page.subject(Obtainable.class)
                    .filter(shown -> !shown.editions().isEmpty())
                    .ifPresent(
                        shown -> {
                          List<Stock> ranked = getIt.rank(ctx, shown);
                          Manifestation cited =
                              ReaderPreference.of(site, ctx)
                                  .toCite(ranked, shown.id())
                                  .orElseThrow();
                          page.style(STYLE)
                              .script(SCRIPT)
                              .with("getIt", getIt.recorded(ctx, ranked, shown.id()))
                              .fill("get-it", "obtain/get-it")
                              .with("actions", CiteAndListButtons.of(site, ctx, shown, cited))
                              .fill("actions", "obtain/actions");
                        }));
  }
}
