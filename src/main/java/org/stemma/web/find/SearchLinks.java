package org.stemma.web.find;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import java.util.List;
import org.stemma.search.BrowseList;
import org.stemma.search.SearchState;

/** The paths of this module, and the parts of which its pages make links and forms. */
final class SearchLinks {
  static final String ADVANCED = "/search/advanced";
  static final String FACETS = "/search/facets/";
  static final String BROWSE = "/browse";
  static final String SHELF = BROWSE + "/shelf";

  /** A link, with a count or other note after it, or none. */
  record Anchor(String text, String href, String note) {}

  /** One of several links, of which one is where the reader is. */
  record Tab(String text, String href, boolean current) {}

  /** A parameter that a form passes on unchanged. */
  record Hidden(String name, String value) {}

  private SearchLinks() {}

  static String path(BrowseList list) {
    return BROWSE + "/" + list.code();
  }

  /** The fields that carry a search through a form, back to its first page. */
  static List<Hidden> carrying(SearchState state) {
    return state.withPage(1).parameters().entrySet().stream()
        .flatMap(entry -> entry.getValue().stream().map(value -> new Hidden(entry.getKey(), value)))
        .toList();
  }

  static String parameter(Context ctx, String name) {
    return requireNonNullElse(ctx.queryParam(name), "").strip();
  }
}
