package org.stemma.web.find;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import org.stemma.index.Facet;
import org.stemma.search.FacetValue;
import org.stemma.search.SearchLimitException;
import org.stemma.search.SearchState;
import org.stemma.search.Slice;
import org.stemma.web.Page;
import org.stemma.web.Pagination;
import org.stemma.web.Site;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/** The full list of one facet's values, which can be searched. */
final class FacetPage {
  static final int SIZE = 60;
  static final String TEXT = "starts";
  static final String PAGE = "values-page";

  /** One page of the values whose words start with those of {@code text}. */
  record Data(Facet facet, SearchState state, String text, int page, Slice<FacetValue> values) {}

  private final Site site;

  FacetPage(Site site) {
    this.site = site;
  }

  void show(Context ctx, Data data) {
    Facet facet = data.facet();
    SearchState state = data.state();
    String text = data.text();
    Slice<FacetValue> values = data.values();
    Wording words = site.words(ctx);
    Urls urls = site.urls();
    int pages =
        (int)
            Math.min(
                (values.total() + SIZE - 1) / SIZE, SearchLimitException.Limit.DEPTH.most() / SIZE);
    FacetPanels panels = new FacetPanels(urls, words, state);
    String here = urls.link(SearchLinks.FACETS + facet.code(), state.parameters());
    site.render(
        ctx,
        new Page("find/facet", words.label(facet))
            .query(state.query())
            .noIndex()
            .style("find.css")
            .script("find.js")
            .with("back", urls.search(state))
            .with("action", urls.link(SearchLinks.FACETS + facet.code()))
            .with("carried", SearchLinks.carrying(state))
            .with("text", text)
            .with("total", values.total())
            .with(
                "values", values.items().stream().map(value -> panels.value(facet, value)).toList())
            .with(
                "pages",
                Pagination.of(
                    data.page(),
                    pages,
                    number ->
                        urls.with(
                            here,
                            Map.of(
                                TEXT, List.of(text), PAGE, List.of(Integer.toString(number)))))));
  }
}
