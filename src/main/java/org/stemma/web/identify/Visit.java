package org.stemma.web.identify;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.stemma.model.EntityRef;
import org.stemma.search.Catalogue;
import org.stemma.search.SearchState;
import org.stemma.web.Page;
import org.stemma.web.Site;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/** One request for a page, in the reader's language. */
record Visit(Site site, Context ctx, Wording words) {
  private static final Pattern ID = Pattern.compile("[wxmaspr][0-9]{1,18}");

  static Visit of(Site site, Context ctx) {
    return new Visit(site, ctx, site.words(ctx));
  }

  static boolean isId(String text) {
    return ID.matcher(text).matches();
  }

  Catalogue catalogue() {
    return site.catalogue();
  }

  Urls urls() {
    return site.urls();
  }

  /** The id in the address, which must be of the kind that the address is for. */
  String id() {
    String id = ctx.pathParam("id");
    if (!isId(id) || !(urls().link(ctx.path()) + "/").startsWith(urls().of(id) + "/")) {
      throw new NotFoundResponse();
    }
    return id;
  }

  String parameter(String name) {
    return requireNonNullElse(ctx.queryParam(name), "").strip();
  }

  /** The page of a list that is asked for, counted from 1. */
  int page() {
    return SearchState.parse(Map.of("page", List.of(parameter("page")))).page();
  }

  /** Redirects, keeping the parameters, if what was asked for has been merged into another. */
  boolean redirectedTo(String currentId, String subPage) {
    if (currentId.equals(id())) {
      return false;
    }
    String moved = urls().with(urls().of(currentId) + subPage, ctx.queryParamMap());
    // Staff can undo a merge, so not even a permanent redirect may be kept.
    ctx.header("Cache-Control", "no-cache").redirect(moved, HttpStatus.MOVED_PERMANENTLY);
    return true;
  }

  Fact.Value link(EntityRef entity) {
    return Fact.Value.link(entity.name(), urls().of(entity.id()));
  }

  void render(Page page) {
    site.render(ctx, page.style("identify/pages.css"));
  }
}
