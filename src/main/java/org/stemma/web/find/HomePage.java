package org.stemma.web.find;

import static java.util.Comparator.comparing;

import io.javalin.http.Context;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.stemma.index.Facet;
import org.stemma.index.WorkSummary;
import org.stemma.search.BrowseList;
import org.stemma.search.FacetValue;
import org.stemma.search.SearchState;
import org.stemma.search.Showcase;
import org.stemma.search.Sort;
import org.stemma.web.CoverCard;
import org.stemma.web.Page;
import org.stemma.web.Site;
import org.stemma.web.Urls;
import org.stemma.web.Wording;

/** The home page: a search box, and works, subjects and people to start browsing from. */
final class HomePage {
  private static final int ON_A_SHELF = 6;
  private static final int IN_A_LIST = 12;
  private static final int FORMATS = 7;
  private static final int BRANCHES = 4;

  /** A work drawn as the root of its languages, to show what the catalogue does. */
  record Tree(CoverCard card, List<SearchLinks.Anchor> branches) {}

  private final Site site;

  HomePage(Site site) {
    this.site = site;
  }

  void show(Context ctx, Showcase showcase) {
    Wording words = site.words(ctx);

    Urls urls = site.urls();
    Optional<WorkSummary> featured = featured(showcase);
    site.render(
        ctx,
        new Page("find/home", "")
            .withoutSearchBox()
            .style("find.css")
            .meta("description", words.text("find.home.description", site.name(words)))
            .with("showcase", showcase)
            .with("tree", featured.map(work -> tree(work, words)).orElse(null))
            .with(
                "arrivals",
                showcase.newArrivals().stream()
                    .limit(ON_A_SHELF)
                    .map(work -> site.card(work, words))
                    .toList())
            .with(
                "rich",
                showcase.manyVersions().stream()
                    .sorted(comparing(work -> featured.equals(Optional.of(work))))
                    .limit(ON_A_SHELF)
                    .map(
                        work ->
                            site.card(work, words, words.text("count.versions", work.versions())))
                    .toList())
            .with(
                "formats",
                showcase.formats().stream()
                    .limit(FORMATS)
                    .map(value -> format(value, words))
                    .toList())
            .with("subjects", entities(showcase.subjects(), value -> words.number(value.count())))
            // A person's page counts works role by role, so no one number would match it.
            .with("creators", entities(showcase.creators(), value -> ""))
            .with("allArrivals", urls.search(SearchState.EMPTY.withSort(Sort.ADDED)))
            .with("allSubjects", urls.link(SearchLinks.path(BrowseList.SUBJECTS)))
            .with("allPeople", urls.link(SearchLinks.path(BrowseList.PEOPLE))));
  }

  /** A work in more than two languages. The choice moves on to the next such work each day. */
  private static Optional<WorkSummary> featured(Showcase showcase) {
    List<WorkSummary> translated =
        showcase.manyVersions().stream().filter(work -> work.languages().size() > 2).toList();
    long day = LocalDate.now(ZoneOffset.UTC).toEpochDay();
    return translated.isEmpty()
        ? Optional.empty()
        : Optional.of(translated.get(Math.floorMod(day, translated.size())));
  }

  private Tree tree(WorkSummary work, Wording words) {
    List<SearchLinks.Anchor> branches = new ArrayList<>();
    for (String language : work.languages().stream().limit(BRANCHES).toList()) {
      String href = site.urls().of(work.id(), SearchState.EMPTY.with(Facet.LANGUAGE, language));
      branches.add(new SearchLinks.Anchor(words.language(language), href, ""));
    }
    branches.add(
        new SearchLinks.Anchor(
            words.text("find.home.all-editions", work.distinctEditions()),
            site.urls().of(work.id()),
            ""));
    return new Tree(site.card(work, words), branches);
  }

  private SearchLinks.Anchor format(FacetValue value, Wording words) {
    return new SearchLinks.Anchor(
        words.facetValue(Facet.FORMAT, value.value(), value.label()),
        site.urls().search(SearchState.EMPTY.with(Facet.FORMAT, value.value())),
        words.number(value.count()));
  }

  private List<SearchLinks.Anchor> entities(
      List<FacetValue> values, Function<FacetValue, String> note) {
    return values.stream()
        .limit(IN_A_LIST)
        .map(
            value ->
                new SearchLinks.Anchor(
                    value.label(), site.urls().of(value.value()), note.apply(value)))
        .toList();
  }
}
