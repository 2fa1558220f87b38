package org.stemma.web.embed;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.id.PublicId;
import org.stemma.index.WorkSummary;
import org.stemma.model.Coded;
import org.stemma.search.Catalogue;
import org.stemma.search.Hit;
import org.stemma.search.StoredEdition;
import org.stemma.web.Page;
import org.stemma.web.Problem;
import org.stemma.web.Site;
import org.stemma.web.Wording;
import org.stemma.web.api.AllowedOrigins;

/** A widget as a page of its own. These are the only pages that other sites may frame. */
final class FramePage {
  static final String PATH = "/embed/";

  private static final int USUAL_SIZE = 12;

  private final Site site;
  private final List<String> origins;

  FramePage(Site site) {
    this.site = site;
    origins = AllowedOrigins.of(site.settings());
  }

  void show(Context ctx) {
    Wording words = site.words(ctx);
    WidgetKind kind =
        Coded.parse(WidgetKind.class, ctx.pathParam("kind")).orElseThrow(NotFoundResponse::new);
    Widget widget = Widget.of(kind, name -> attribute(ctx, kind, name), words);
    Snippets snippets = new Snippets(site, ctx, widget);
    render(
        ctx,
        new Page("embed/frame", snippets.title())
            .with("script", site.urls().link(WidgetScript.PATH))
            .with("element", snippets.element())
            .with("form", kind.hasBox() ? snippets.form() : null)
            .with(
                "cards",
                works(widget, words).stream().map(work -> site.card(work, words)).toList()));
  }

  void fail(Context ctx, Problem problem) {
    render(ctx, new Page("embed/failure", problem.title()).with("problem", problem));
  }

  private void render(Context ctx, Page page) {
    site.policy().allowFraming(ctx, origins);
    String target = ctx.queryParam("new-tab") == null ? "_top" : "_blank";
    site.render(
        ctx,
        page.with("target", target).fill("head", "embed/base").style("embed.css").bare().noIndex());
  }

  private static @Nullable String attribute(Context ctx, WidgetKind kind, String name) {
    // A frame as high as a search box would cut its suggestions off.
    boolean set =
        ctx.queryParam(name) != null
            || (kind == WidgetKind.SEARCH && name.equals("no-suggestions"));
    return set && Widget.FLAGS.contains(name) ? "yes" : ctx.queryParam(name);
  }

  /** What is shown where even the frame may run no script. */
  private List<WorkSummary> works(Widget widget, Wording words) {
    Catalogue catalogue = site.catalogue();
    if (widget.kind() == WidgetKind.SEARCH) {
      return List.of();
    }
    if (widget.kind() == WidgetKind.WORK) {
      return widget.get("isbn").isEmpty()
          ? catalogue.worksOf(
              PublicId.is(PublicId.WORK, widget.get("work"))
                  ? List.of(widget.get("work"))
                  : List.of())
          : catalogue.byIsbn(widget.get("isbn")).stream()
              .limit(1)
              .map(StoredEdition::work)
              .toList();
    }
    int size = widget.get("size").isEmpty() ? USUAL_SIZE : Integer.parseInt(widget.get("size"));
    return widget.listed().isEmpty()
        ? catalogue
            .hits(widget.state().withSize(size).withReaderTitles(), words.locale())
            .items()
            .stream()
            .map(Hit::work)
            .toList()
        : catalogue.worksOf(widget.listed().stream().limit(size).toList());
  }
}
