package org.stemma.web.find;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stemma.index.Facet;
import org.stemma.model.Coded;
import org.stemma.search.FacetValue;
import org.stemma.search.SearchLimitException;
import org.stemma.search.SearchState;
import org.stemma.search.Slice;
import org.stemma.text.Folding;
import org.stemma.web.Page;
import org.stemma.web.Pagination;
import org.stemma.web.Site;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/** The full list of one facet's values, which can be searched. */
final class FacetPage {
  private static final int SIZE = 60;
  private static final String TEXT = "starts";
  private static final String PAGE = "values-page";

  /** Short lists whose labels are messages, which the index does not know. */
  private static final Set<Facet> TRANSLATED =
      EnumSet.of(
          Facet.FORMAT,
          Facet.CONTENT_TYPE,
          Facet.AUDIENCE,
          Facet.ACCESSIBILITY,
          Facet.CLASSIFICATION);

  private final Site site;

  FacetPage(Site site) {
    this.site = site;
  }

  void show(Context ctx) {
    Facet facet =
        Coded.parse(Facet.class, ctx.pathParam("facet")).orElseThrow(NotFoundResponse::new);
    SearchState state = site.catalogue().current(SearchState.parse(ctx.queryParamMap()));
    Wording words = site.words(ctx);
    Urls urls = site.urls();
    String text = SearchLinks.parameter(ctx, TEXT);
    String asked = SearchLinks.parameter(ctx, PAGE);
    int page = asked.matches("[1-9]\\d{0,4}") ? Integer.parseInt(asked) : 1;
    Slice<FacetValue> values = values(state, facet, text, page, words);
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
                    page,
                    pages,
                    number ->
                        urls.with(
                            here,
                            Map.of(
                                TEXT, List.of(text), PAGE, List.of(Integer.toString(number)))))));
  }

  private Slice<FacetValue> values(
      SearchState state, Facet facet, String text, int page, Wording words) {
    if (!TRANSLATED.contains(facet)) {
      return site.catalogue().facet(state, facet, text, (page - 1) * SIZE, SIZE, words.locale());
    }
    List<String> starts = Folding.words(text);
    List<FacetValue> found =
        site.catalogue().facet(state, facet, "", 0, SIZE, words.locale()).items().stream()
            .filter(value -> hasAll(words.facetValue(facet, value.value(), value.label()), starts))
            .toList();
    return new Slice<>(found.size(), found);
  }

  private static boolean hasAll(String label, List<String> starts) {
    String folded = " " + Folding.fold(label);
    return starts.stream().allMatch(start -> folded.contains(" " + start));
  }
}
