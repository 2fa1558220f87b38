package org.stemma.web.find;

import static java.util.stream.Collectors.toMap;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.stemma.index.Facet;
import org.stemma.model.Coded;
import org.stemma.search.BrowseList;
import org.stemma.search.Catalogue;
import org.stemma.search.FacetValue;
import org.stemma.search.SearchLimitException;
import org.stemma.search.SearchState;
import org.stemma.search.Showcase;
import org.stemma.search.Slice;
import org.stemma.search.Suggestions;
import org.stemma.search.Understood;
import org.stemma.text.Folding;
import org.stemma.web.Site;
import org.stemma.web.Wording;

/** Reads from the catalogue what each page for finding shows, with a method for each page. */
final class FindLoader {
  private static final int MENU_OPTIONS = SearchLimitException.Limit.PAGE_SIZE.most();
  private static final int BROWSE_LINES = 50;
  private static final int ON_THE_SHELF = 12;

  /** Short lists whose labels are messages, which the index does not know. */
  private static final Set<Facet> TRANSLATED =
      EnumSet.of(
          Facet.FORMAT,
          Facet.CONTENT_TYPE,
          Facet.AUDIENCE,
          Facet.ACCESSIBILITY,
          Facet.CARRIER,
          Facet.CATEGORY,
          Facet.CLASSIFICATION);

  private final Site site;
  private final Catalogue catalogue;

  FindLoader(Site site) {
    this.site = site;
    catalogue = site.catalogue();
  }

  Showcase home(Context ctx) {
    return catalogue.showcase(site.words(ctx).locale());
  }

  Understood results(Context ctx) {
    return catalogue.understand(
        SearchState.parse(ctx.queryParamMap()).withReaderTitles(), site.words(ctx).locale());
  }

  AdvancedPage.Data advanced(Context ctx) {
    Locale locale = site.words(ctx).locale();
    return new AdvancedPage.Data(
        SearchState.parse(ctx.queryParamMap()),
        AdvancedPage.MENUS.stream().collect(toMap(facet -> facet, facet -> menu(facet, locale))));
  }

  FacetPage.Data facet(Context ctx) {
    Facet facet =
        Coded.parse(Facet.class, ctx.pathParam("facet")).orElseThrow(NotFoundResponse::new);
    SearchState state = catalogue.current(SearchState.parse(ctx.queryParamMap()));
    String text = SearchLinks.parameter(ctx, FacetPage.TEXT);
    String asked = SearchLinks.parameter(ctx, FacetPage.PAGE);
    int page = asked.matches("[1-9]\\d{0,4}") ? Integer.parseInt(asked) : 1;
    return new FacetPage.Data(
        facet, state, text, page, values(state, facet, text, page, site.words(ctx)));
  }

  Suggestions suggestions(Context ctx) {
    return catalogue.suggest(typed(ctx, "q"));
  }

  BrowsePages.ListData list(Context ctx, BrowseList list) {
    String from = typed(ctx, "from");
    return new BrowsePages.ListData(
        list,
        from,
        catalogue.browse(list, from, SearchLinks.parameter(ctx, "position"), BROWSE_LINES));
  }

  BrowsePages.ShelfData shelf(Context ctx) {
    String at = typed(ctx, "at");
    return new BrowsePages.ShelfData(
        at, catalogue.shelf(at, SearchLinks.parameter(ctx, "position"), ON_THE_SHELF));
  }

  boolean isHealthy() {
    return catalogue.isHealthy();
  }

  /** A parameter, cleaned and limited as the words of a search are. */
  private static String typed(Context ctx, String name) {
    return SearchState.of(SearchLinks.parameter(ctx, name)).query();
  }

  private List<FacetValue> menu(Facet facet, Locale locale) {
    List<FacetValue> all = new ArrayList<>();
    Slice<FacetValue> page;
    do {
      page = catalogue.facet(SearchState.EMPTY, facet, "", all.size(), MENU_OPTIONS, locale);
      all.addAll(page.items());
    } while (!page.items().isEmpty() && all.size() < page.total());
    return all;
  }

  private Slice<FacetValue> values(
      SearchState state, Facet facet, String text, int page, Wording words) {
    if (!TRANSLATED.contains(facet)) {
      return catalogue.facet(
          state, facet, text, (page - 1) * FacetPage.SIZE, FacetPage.SIZE, words.locale());
    }
    List<String> starts = Folding.words(text);
    List<FacetValue> found =
        catalogue.facet(state, facet, "", 0, FacetPage.SIZE, words.locale()).items().stream()
            .filter(value -> hasAll(words.facetValue(facet, value.value(), value.label()), starts))
            .toList();
    return new Slice<>(found.size(), found);
  }

  private static boolean hasAll(String label, List<String> starts) {
    String folded = " " + Folding.fold(label);
    return starts.stream().allMatch(start -> folded.contains(" " + start));
  }
}
