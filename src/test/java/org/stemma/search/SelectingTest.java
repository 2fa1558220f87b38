package org.stemma.search;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.stemma.search.Classics.search;
import static org.stemma.search.Classics.text;
import static org.stemma.search.Classics.titles;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stemma.index.Copies;
import org.stemma.index.Facet;

class SelectingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          murder with mirrors | published-as Murder with mirrors
          ghosts | in-collection Plays
          bjarme dode | variant-name Brynjolf Bjarme
          odyssey fagles penguin | contributor Robert Fagles, publisher Penguin
          tinderbox | contents The tinderbox
          0140441670 | identifier 9780140441673
          nemesis christie |
          """)
  void saysWhyAWorkMatched(String query, String reasons) {
    assertThat(
            search(query).hits().get(0).reasons().stream()
                .map(r -> r.kind().code() + " " + text(r.text()).replaceAll("[«»]", ""))
                .collect(joining(", ")))
        .isEqualTo(requireNonNullElse(reasons, ""));
  }

  @Test
  void highlightsWhatMatchedAsItIsWritten() {
    Hit hit = search("vi dode ibs*").hits().get(0);
    assertThat(text(hit.title())).isEqualTo("Når «vi døde» vågner");
    assertThat(text(hit.creators().get(0))).isEqualTo("Henrik «Ibsen»");
    assertThat(text(search("dolls").hits().get(0).title())).isEqualTo("A «doll's» house");
  }

  @Test
  void showsTheBestEditionForWordsFiltersAndLanguage() {
    assertThat(search("odyssey fagles penguin").hits().get(0).edition().year()).isEqualTo(1997);
    SearchState gynt = SearchState.of("peer gynt");
    assertThat(search(gynt).hits().get(0).edition().year()).isEqualTo(2009);
    assertThat(Classics.CATALOGUE.search(gynt, Locale.FRENCH).hits().get(0).edition().year())
        .isEqualTo(1990);
    assertThat(search(gynt.with(Facet.LANGUAGE, "nor")).hits().get(0).edition().year())
        .isEqualTo(1867);
  }

  @Test
  void countsTheCopiesOfEveryEdition() {
    assertThat(search("peer gynt").hits().get(0).work().copies()).isEqualTo(new Copies(3, 2, 0, 0));
  }

  @Test
  void doesNotListEachWorkOfAnAnthologyThatMatches() {
    assertThat(titles("plays methuen")).containsExactly("Plays");
    assertThat(titles("ibsen plays")).containsExactly("Plays");
  }

  @Test
  void listsOnlyTheVersionsAndEditionsThatHaveTheWords() {
    assertThat(search(SearchState.of("odyssey").withListing(Listing.VERSION)).total()).isEqualTo(3);
    assertThat(search(SearchState.of("odyssey").withListing(Listing.EDITION)).total()).isEqualTo(4);
    SearchState fagles = SearchState.of("homer fagles");
    assertThat(search(fagles.withListing(Listing.VERSION)).total()).isEqualTo(1);
    assertThat(search(fagles.withListing(Listing.EDITION)).total()).isEqualTo(2);
    assertThat(titles(SearchState.of("0-14-044167-0").withListing(Listing.EDITION))).hasSize(1);
    assertThat(titles(SearchState.of("odyssey NOT penguin").withListing(Listing.EDITION)))
        .containsExactlyInAnyOrder("The Odyssey", "Odyssée");
  }

  @Test
  void sortsByTitleWithoutArticlesByCreatorAndByDate() {
    SearchState some = SearchState.of("odyssey OR nemesis OR révolution OR tales OR dode");
    assertThat(titles(some.withSort(Sort.TITLE)))
        .containsExactly("Når vi døde vågner", "Nemesis", "The Odyssey", "Révolution", "Tales");
    assertThat(titles(some.withSort(Sort.CREATOR)))
        .containsExactly("Nemesis", "The Odyssey", "Når vi døde vågner", "Révolution", "Tales");
    assertThat(titles(some.withSort(Sort.ADDED))).startsWith("Révolution", "Tales");
    SearchState ibsen = SearchState.of("author:ibsen");
    assertThat(titles(ibsen.withSort(Sort.OLDEST))).startsWith("Peer Gynt").endsWith("Plays");
    assertThat(titles(ibsen.withSort(Sort.NEWEST))).startsWith("Når vi døde vågner", "Ghosts");
  }

  @Test
  void searchesTheFullListOfAFacet() {
    assertThat(facet(Facet.CREATOR, "chr ag"))
        .extracting(FacetValue::label, FacetValue::count)
        .containsExactly(tuple("Agatha Christie", 2L));
    assertThat(facet(Facet.LANGUAGE, "fren"))
        .extracting(FacetValue::value, FacetValue::count)
        .containsExactly(tuple("fre", 2L));
    assertThat(facet(Facet.CREATOR, "")).hasSize(5);
    assertThat(facet(Facet.CREATOR, "zzz")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Listing.class)
  void readsWithACursorWhatPagesList(Listing listing) {
    SearchState state = SearchState.of("NOT nemesis").withListing(listing);
    List<Hit> read = new ArrayList<>();
    String cursor = "";
    do {
      CursorPage page = Classics.CATALOGUE.read(state.withSize(7), cursor, Locale.ENGLISH);
      read.addAll(page.hits());
      cursor = page.next();
    } while (!cursor.isEmpty());
    assertThat(read).hasSizeGreaterThan(30).isEqualTo(search(state.withSize(100)).hits());
  }

  @Test
  void asksSolrNoMoreOftenForMoreResults() {
    assertThat(requestsFor(SearchState.EMPTY.withSize(100)))
        .isEqualTo(requestsFor(SearchState.EMPTY.withSize(1)));
  }

  private static long requestsFor(SearchState state) {
    long before = Classics.SOLR.requests();
    search(state);
    return Classics.SOLR.requests() - before;
  }

  private static List<FacetValue> facet(Facet facet, String text) {
    return Classics.CATALOGUE.facet(SearchState.EMPTY, facet, text, 0, 50, Locale.ENGLISH).items();
  }
}
