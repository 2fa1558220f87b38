package org.stemma.web.find;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.stemma.web.find.Pages.at;
import static org.stemma.web.find.Pages.follow;
import static org.stemma.web.find.Pages.titles;

import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.index.Facet;
import org.stemma.model.Role;
import org.stemma.search.DateFacet;
import org.stemma.search.SearchField;
import org.stemma.search.SearchState;
import org.stemma.search.Sort;
import org.stemma.search.YearRange;
import org.stemma.testing.Http;
import org.stemma.testing.SampleSite;
import org.stemma.testing.TestLibrary;

class BrowsingTest {
  @Test
  void everyLinkOfTheHomePageLeadsSomewhere() {
    Document home = at("/");
    assertThat(home.select("h2").eachText())
        .containsExactly(
            "New arrivals", "Works with many lives", "Subjects", "People and organisations");
    assertThat(home.select(".tree-branches a")).hasSizeGreaterThan(3);
    for (Element link : home.select("main li:lt(2) a, .section-head a")) {
      assertThat(follow(link, "a").select("h1, main").text())
          .isNotBlank()
          .doesNotContain("Nothing matches");
    }
  }

  @Test
  void anEmptyCatalogueSaysWhatToDo(@TempDir Path folder) {
    try (TestLibrary library = new TestLibrary(folder)) {
      library.add("");
      String address = library.serve();
      assertThat(Http.get(address + "/").body())
          .contains("The shelves are still empty", "stemma import");
      assertThat(Http.get(address + "/browse").body()).contains("The list has nothing");
      assertThat(Http.get(address + "/browse/shelf").body()).contains("Nothing stands");
    }
  }

  @Test
  void aVariantNameRefersToTheOneInUse() {
    Element line = at("/browse/people?from=clemens").expectFirst(".lines li");
    assertThat(line.text()).startsWith("Clemens, Samuel").contains("Twain, Mark");
    assertThat(follow(line, "p a").select("h1").text()).contains("Mark Twain");
  }

  @Test
  void aPseudonymIsASeeAlso() {
    assertThat(at("/browse/people?from=christie").expectFirst(".lines li").text())
        .contains("see also Westmacott, Mary");
  }

  @ParameterizedTest
  @ValueSource(strings = {"people", "subjects", "titles", "shelf"})
  void nextAndPreviousComeBackToTheSameStretch(String list) {
    Document first = at("/browse/" + list);
    Document second = follow(first, "a[rel=next]");
    String entries = ".lines, .bookcase";
    assertThat(second.select(entries).text())
        .isNotBlank()
        .isNotEqualTo(first.select(entries).text());
    assertThat(follow(second, "a[rel=prev]").select(entries).text())
        .isEqualTo(first.select(entries).text());
  }

  @Test
  void theDeweyShelfIsOneClickAway() {
    assertThat(
            follow(at("/browse/shelf"), ".classes a:contains(800)")
                .select("[aria-current] .call-number")
                .text())
        .startsWith("8");
  }

  @Test
  void theShelfMarksTheCallNumberAskedFor() {
    String callNumber =
        SampleSite.library().edition("peer-gynt-1966-watts").items().get(0).callNumber();
    Element here =
        at("/browse/shelf?at=" + URLEncoder.encode(callNumber, UTF_8))
            .expectFirst(".bookcase [aria-current]");
    assertThat(here.text()).contains(callNumber, "Peer Gynt");
  }

  @Test
  void eachExampleOfTheAdvancedPageFindsSomething() {
    List<String> examples = at("/search/advanced").select(".tips code").eachText();
    assertThat(examples)
        .hasSize(5)
        .allSatisfy(example -> assertThat(titles(Pages.search(example))).isNotEmpty());
  }

  @Test
  void theAdvancedFormLosesNothingOfASearch() {
    SearchState state =
        SearchState.of("peer")
            .withText(SearchField.PERSON, "watts")
            .withRole(Role.TRANSLATOR)
            .with(Facet.LANGUAGE, "eng")
            .with(Facet.LANGUAGE, "tlh")
            .excluding(Facet.FORMAT, "video")
            .withRange(DateFacet.PUBLISHED, new YearRange(1900, null))
            .withSort(Sort.TITLE);
    Map<String, List<String>> sent = new HashMap<>();
    at("/search/advanced?" + state.queryString())
        .expectForm("main form")
        .formData()
        .forEach(
            field ->
                sent.computeIfAbsent(field.key(), name -> new ArrayList<>()).add(0, field.value()));
    assertThat(SearchState.parse(sent)).isEqualTo(state);
  }
}
