package org.stemma.solr;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemma.cli.Commands;
import org.stemma.index.Facet;
import org.stemma.ingest.Library;
import org.stemma.ingest.Sample;
import org.stemma.model.Manifestation;
import org.stemma.search.BrowseList;
import org.stemma.search.Catalogue;
import org.stemma.search.ChangeSelection;
import org.stemma.search.Listing;
import org.stemma.search.Results;
import org.stemma.search.SearchState;
import org.stemma.search.Sort;
import org.stemma.settings.DataFolder;
import org.stemma.testing.Http;
import org.stemma.testing.SampleSite;
import org.stemma.web.WebServer;

/** The sample catalogue in two shards of two replicas, against the same in the built-in Solr. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(600)
class SolrCloudTest {
  private static final SearchState IBSEN = SearchState.of("ibsen");
  private static final String TWO_EDITIONS =
      """
      =LDR  00000nam a2200000 a 4500
      =001  soil-1920
      =100  1\\$aHamsun, Knut,$d1859-1952.
      =245  10$aGrowth of the soil

      =LDR  00000nam a2200000 a 4500
      =001  soil-2007
      =100  1\\$aHamsun, Knut,$d1859-1952.
      =245  10$a%s
      """;

  private Cloud cloud;
  private Library library;
  private Catalogue sharded;
  private Catalogue builtIn;

  @BeforeAll
  void start(@TempDir Path folder) throws Exception {
    cloud = new Cloud(folder);
    builtIn = SampleSite.library().catalogue();
    library = new Library(new DataFolder(folder.resolve("data")).create(), cloud.settings());
    assertThat(run("solr-setup", "--shards", 2, "--replicas", 2).status()).isZero();
    Sample.load(library);
    sharded = new Catalogue(library.indexes().live(), library.settings());
  }

  @AfterAll
  void stop() {
    cloud.close();
  }

  static Stream<SearchState> searches() {
    return Stream.of(
        SearchState.EMPTY,
        SearchState.EMPTY.withPage(3).withSort(Sort.TITLE),
        SearchState.EMPTY.choose(Facet.LANGUAGE, "fre").choose(Facet.FORMAT, "audiobook"),
        SearchState.EMPTY
            .choose(Facet.BRANCH, "Harbour Branch")
            .choose(Facet.AVAILABILITY, "available"),
        IBSEN,
        IBSEN.excluding(Facet.LANGUAGE, "eng"),
        SearchState.of("peer gynt").withListing(Listing.EDITION),
        SearchState.of("odyssey").withListing(Listing.VERSION),
        IBSEN.withListing(Listing.EDITION).choose(Facet.LANGUAGE, "eng"),
        IBSEN.withListing(Listing.VERSION).choose(Facet.LANGUAGE, "eng"),
        SearchState.of("murder with mirrors"));
  }

  @ParameterizedTest
  @MethodSource("searches")
  @Order(1)
  void givesTheSameWorksAndCounts(SearchState search) {
    Results expected = builtIn.search(search, Locale.ENGLISH);
    Results found = sharded.search(search, Locale.ENGLISH);

    assertThat(found.total()).isPositive().isEqualTo(expected.total());
    assertThat(editions(found)).isEqualTo(editions(expected));
    assertThat(found.facets()).isEqualTo(expected.facets());
    assertThat(found.histograms()).isEqualTo(expected.histograms());
  }

  static Stream<Named<Function<Catalogue, Object>>> otherReadings() {
    Manifestation edition = SampleSite.library().edition("pride-2003");
    String austen = edition.credits().get(0).agent().id();
    String series = edition.series().get(0).series().id();
    return Stream.of(
        Named.of(
            "cursor",
            c ->
                c.read(
                        SearchState.EMPTY,
                        c.read(SearchState.EMPTY, "", Locale.ENGLISH).next(),
                        Locale.ENGLISH)
                    .hits()),
        Named.of(
            "more of a facet",
            c -> c.facet(SearchState.EMPTY, Facet.CREATOR, "", 10, 10, Locale.ENGLISH)),
        Named.of("work", c -> c.work(edition.embodiments().get(0).workId()).orElseThrow()),
        Named.of("roles", c -> c.worksByRole(austen, 5)),
        Named.of("collaborators", c -> c.collaborators(austen, 5)),
        Named.of("series", c -> c.series(series, 0, 20)),
        Named.of("people", c -> c.browse(BrowseList.PEOPLE, "h", "", 20)),
        Named.of("titles", c -> c.browse(BrowseList.TITLES, "p", "", 20)),
        Named.of("shelf", c -> c.shelf("PR4034", "", 10)),
        Named.of("suggestions", c -> c.suggest("pe")),
        Named.of(
            "spelling",
            c ->
                c.search(SearchState.of("prejudise"), Locale.ENGLISH)
                    .didYouMean()
                    .orElseThrow()
                    .query()),
        Named.of("changes", c -> c.changes(ChangeSelection.ALL, edition.id(), 20)));
  }

  @ParameterizedTest
  @MethodSource("otherReadings")
  @Order(1)
  void givesTheSameListsAndPages(Function<Catalogue, Object> reading) {
    assertThat(reading.apply(sharded))
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes(".*(added|changed|statusAsOf)")
        .isEqualTo(reading.apply(builtIn));
  }

  @Test
  @Order(2)
  void aWebServerWithNoStoreServesReaders(@TempDir Path empty) {
    String work = SampleSite.library().workId("pride-1813");
    DataFolder storeless = new DataFolder(empty);
    try (WebServer server =
        WebServer.start(
            library.settings(), storeless, sharded, "127.0.0.1", 0, Commands.modules(null))) {
      for (String path :
          List.of(
              "/",
              "/health",
              "/search?q=prid+and+prejudise",
              "/suggest?q=pri",
              "/works/" + work,
              "/browse/people",
              "/browse/shelf",
              "/oai?verb=ListRecords&metadataPrefix=oai_dc")) {
        assertThat(Http.get("http://127.0.0.1:" + server.port() + path).statusCode())
            .as(path)
            .isEqualTo(200);
      }
    }
    assertThat(storeless.store()).doesNotExist();
  }

  @Test
  @Order(3)
  void replacesABlockWhole(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("soil.mrk");
    run("import", Files.writeString(file, TWO_EDITIONS.formatted("Growth of the soil")));
    assertThat(total("growth of the soil", Listing.WORK)).isEqualTo(1);
    assertThat(total("growth of the soil", Listing.EDITION)).isEqualTo(2);

    run("import", Files.writeString(file, TWO_EDITIONS.formatted("Wayfarers")));
    assertThat(total("growth of the soil", Listing.EDITION)).isEqualTo(1);
    assertThat(run("check").status()).isZero();
  }

  @Test
  @Order(4)
  void noSearchFailsDuringAReindexOrWhenANodeIsKilled() throws Exception {
    Supplier<List<String>> search = () -> editions(sharded.search(IBSEN, Locale.ENGLISH));
    List<String> expected = editions(builtIn.search(IBSEN, Locale.ENGLISH));
    Optional<String> before = library.indexes().liveName();

    assertThat(Searchers.answersDuring(() -> run("reindex"), search)).containsExactly(expected);
    assertThat(library.indexes().liveName()).isPresent().isNotEqualTo(before);
    assertThat(library.indexes().host().layout()).isEqualTo(new Layout(2, 2));

    assertThat(Searchers.answersDuring(cloud::killNode, search)).containsExactly(expected);
  }

  private long total(String words, Listing listing) {
    return sharded.search(SearchState.of(words).withListing(listing), Locale.ENGLISH).total();
  }

  private static List<String> editions(Results results) {
    return results.hits().stream().map(hit -> hit.work().id() + " " + hit.edition().id()).toList();
  }

  private Commands.Result run(Object... arguments) {
    Map<String, String> environment =
        Map.of(
            "STEMMA_DATA", library.folder().path().toString(),
            "STEMMA_SOLR_URL", library.settings().text("solr.url"),
            "STEMMA_SOLR_USER", library.settings().text("solr.user"),
            "STEMMA_SOLR_PASSWORD", library.settings().text("solr.password"));
    return Commands.run(environment, new byte[0], arguments);
  }
}
