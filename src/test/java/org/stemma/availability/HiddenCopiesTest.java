package org.stemma.availability;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.describe.MarcDescriber;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.StoredMarc;
import org.stemma.marc.Subfield;
import org.stemma.model.EditionDescription;
import org.stemma.model.Item;
import org.stemma.model.Manifestation;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.source.SourceRecord;
import org.stemma.source.Syntax;
import org.stemma.testing.EditionSketch;
import org.stemma.testing.Http;
import org.stemma.testing.TestLibrary;

/** A library system reports every copy that it has, and in its own words. */
class HiddenCopiesTest {
  private static final String RECORDS =
      """
      =LDR  00000nam a2200000 a 4500
      =001  1
      =245  10$aTides
      =952  \\\\$aMAIN$oT 1$pB11$911$hv. 1$q2031-01-01
      =952  \\\\$aMAIN$oT 1$pB12$912$hv. 2$7-1
      =952  \\\\$aMAIN$oT 1$913$cWITHDRAWN
      =952  \\\\$aMAIN$oSECRET$914$01$71

      =LDR  00000nam a2200000 a 4500
      =001  2
      =245  10$aEbbs
      =952  \\\\$aMAIN$oSECRET$pB21$921$01

      =LDR  00000nam a2200000 a 4500
      =001  bare
      =245  10$aShoals

      =LDR  00000nam a2200000 a 4500
      =001  run
      =245  10$aSoundings

      =LDR  00000ny  a2200000 a 4500
      =001  h1
      =004  run
      =852  \\\\$bMAIN
      =866  \\\\$av. 1-9

      =LDR  00000nam a2200000 a 4500
      =001  withdrawn
      =245  10$aReefs

      =LDR  00000nx  a2200000 a 4500
      =001  h2
      =004  withdrawn
      =852  \\\\$bMAIN
      =876  \\\\$pB31$jwithdrawn

      =LDR  00000nam a2200000 a 4500
      =001  suppressed
      =245  10$aWrecks

      =LDR  00000nx  a2200000 a 4500
      =001  h3
      =004  suppressed
      =852  \\\\$bMAIN$pB41
      =942  \\\\$n1
      """;

  private static TestLibrary library;
  private static FakeLibrarySystem system;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    system = new FakeLibrarySystem();
    library = new TestLibrary(folder);
    library.add(RECORDS);
  }

  @AfterAll
  static void stop() {
    system.close();
    library.close();
  }

  private static Settings settings(String protocol) {
    return library
        .settings()
        .with("live.protocol", protocol)
        .with("live.url", system.url())
        .with("live.timeout-seconds", "30");
  }

  private static Stock ask(Settings settings, Manifestation edition) {
    return new Availability(settings).current(List.of(edition)).get(0);
  }

  /** Each item is "number|status|message|call number". */
  private static String koha(String record, String... items) {
    return Arrays.stream(items)
        .map(
            item ->
                """
                <item id="%s"><simpleavailability><availabilitystatus>%s</availabilitystatus>
                <availabilitymsg>%s</availabilitymsg><location>MAIN</location>
                <itemcallnumber>%s</itemcallnumber></simpleavailability></item>"""
                    .formatted((Object[]) item.split("\\|", -1)))
        .collect(
            joining(
                "",
                "<collection><record><bibliographic id='" + record + "'/><items>",
                "</items></record></collection>"));
  }

  private static Item copy(String barcode, Item.Status status) {
    return new Item(barcode, "MAIN", "", "T 1", "", status, "", "", "", "", "", 1000);
  }

  private static String logOf(Runnable work) {
    PrintStream before = System.err;
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    System.setErr(new PrintStream(log, true, UTF_8));
    try {
      work.run();
    } finally {
      System.setErr(before);
    }
    return log.toString(UTF_8);
  }

  @Test
  void kohasItemNumbersTellTheShownCopiesFromTheHiddenOnes() {
    system.answers(
        koha(
            "1",
            "14|not available|Not for loan|SECRET",
            "13|not available|Checked out|T 1",
            "12|not available|Not for loan|T 1",
            "11|available||T 1"));
    Stock stock = ask(settings("ils-di"), library.edition("1"));

    assertThat(stock.freshness()).isEqualTo(Stock.Freshness.LIVE);
    assertThat(stock.copies())
        .extracting(Item::volume, Item::status)
        .containsExactly(tuple("v. 1", Item.Status.AVAILABLE), tuple("v. 2", Item.Status.ON_ORDER));
  }

  @Test
  void aRecordWhoseCopiesAreAllHiddenHasNoneOnThePageOrInTheApi() {
    system.answers(koha("2", "21|available||SECRET"));
    String site = library.serve(settings("ils-di"));
    String id = library.edition("2").id();

    assertThat(Http.get(site + "/copies?ids=" + id).body())
        .contains("Ask the staff")
        .doesNotContain("SECRET");
    for (String path : List.of("manifestations/" + id, "works/" + library.workId("2"))) {
      assertThat(Http.get(site + "/api/v1/" + path + "/availability").body())
          .contains("\"freshness\":\"live\"", "\"items\":[]")
          .doesNotContain("SECRET");
    }
  }

  @ParameterizedTest
  @CsvSource({"bare, 1", "run, 1", "2, 0", "withdrawn, 0", "suppressed, 0"})
  void byDefaultOnlyAnEditionWhoseRecordsCarryNoCopiesShowsWhatIsReported(
      String record, int shown) {
    system.answers(koha(record, "91|available||T 9"));
    Settings settings = settings("ils-di");
    Manifestation edition = library.edition(record);

    assertThat(ask(settings, edition).copies()).hasSize(shown);
    assertThat(ask(settings.with("live.unrecorded-copies", "true"), edition).copies()).hasSize(1);
    assertThat(ask(settings.with("live.unrecorded-copies", "false"), edition).copies()).isEmpty();
  }

  @Test
  void aCopyInAPrivateFieldCountsAsHidden(@TempDir Path folder) {
    MarcRecord record =
        new MarcRecord(
            "00000nam a2200000 a 4500",
            List.of(
                Field.data(
                    "952", ' ', ' ', List.of(new Subfield('a', "MAIN"), new Subfield('p', "B1")))));
    EditionDescription description =
        (EditionDescription)
            new MarcDescriber(
                    Settings.defaults().with("records.private", "952"), new DataFolder(folder))
                .describe(new SourceRecord(Syntax.MARC21, StoredMarc.encode(record)));

    assertThat(description.items()).isEmpty();
    assertThat(description.hidesCopies()).isTrue();
  }

  @Test
  void aMistypedChoiceNamesTheThreeThatThereAre() {
    assertThatThrownBy(
            () -> new Availability(settings("daia").with("live.unrecorded-copies", "some")))
        .hasMessageContaining("live.unrecorded-copies must be auto, true or false");
  }

  @Test
  void aHiddenCopyOnTheShelfDoesNotLendItsStatusToOneWithoutANumber() {
    Manifestation lent = new EditionSketch(1, "Tides").with(copy("", Item.Status.ON_LOAN)).build();
    system.answers(koha("1", "1|available||T 1", "2|not available|Checked out|T 1"));
    Stock stock = ask(settings("ils-di"), lent);
    assertThat(stock.copies()).isEqualTo(lent.items());
    assertThat(stock.freshness()).isEqualTo(Stock.Freshness.RECORDED);

    system.answers(koha("1", "1|available||T 1", "2|available||T 1"));
    assertThat(ask(settings("ils-di"), lent).copies())
        .extracting(Item::status)
        .containsExactly(Item.Status.AVAILABLE);
  }

  @Test
  void noDaiaAnswerShowsAnythingOfACopyThatTheRecordDoesNotShow() {
    Random random = new Random(1);
    Availability availability = new Availability(settings("daia").with("live.cache-seconds", "0"));
    for (int round = 0; round < 40; round++) {
      List<Item> shown = new ArrayList<>();
      List<String> items = new ArrayList<>();
      for (int i = random.nextInt(4); i > 0; i--) {
        shown.add(copy(random.nextBoolean() ? "B" + i : "", Item.Status.ON_LOAN));
        if (random.nextInt(4) > 0) {
          items.add(
              "{\"id\": \"urn:%s%d\", \"label\": \"T 1\", \"available\": [{\"service\": \"loan\"}]}"
                  .formatted(random.nextBoolean() ? "B" : "x", i));
        }
      }
      for (int i = random.nextInt(3); i >= 0; i--) {
        items.add(
            """
            {"id": "%s", "label": "%s", "about": "SECRET", "storage": {"content": "SECRET"}, "available":
              [{"service": "%s", "href": "https://example.org/SECRET", "limitation": [{"content": "SECRET"}]}]}"""
                .formatted(
                    random.nextBoolean() ? "urn:H" + i : "",
                    List.of("", "T 1", "SECRET").get(random.nextInt(3)),
                    random.nextBoolean() ? "loan" : "remote"));
      }
      Collections.shuffle(items, random);
      system.answers("{\"document\": [{\"id\": \"2\", \"item\": " + items + "}]}");
      // The imported record has one copy, which is hidden.
      Manifestation edition =
          shown.isEmpty()
              ? library.edition("2")
              : new EditionSketch(2, "Ebbs").with(shown.toArray(Item[]::new)).build();
      Stock stock = availability.current(List.of(edition)).get(0);

      assertThat(stock.freshness()).isNotEqualTo(Stock.Freshness.UNREACHABLE);
      assertThat(stock.copies()).hasSizeLessThanOrEqualTo(shown.size());
      assertThat(stock.toString()).as("%s", items).doesNotContain("SECRET");
    }
  }

  @Test
  void aCopyThatDaiaPlacesInAHiddenLocationGoesWithItsLink() {
    system.answers(
        """
        {"document": [{"id": "1", "item": [
          {"id": "urn:B11", "label": "T 1", "storage": {"content": "Staff room"},
            "available": [{"service": "loan"}, {"service": "remote", "href": "https://example.org/"}]},
          {"id": "urn:B12", "available": [{"service": "loan"}]}]}]}""");
    Stock stock =
        ask(
            settings("daia").with("status.STF", "hidden").with("location.STF", "Staff room"),
            library.edition("1"));
    assertThat(stock.copies()).extracting(Item::barcode).containsExactly("B12");
    assertThat(stock.online()).isEmpty();
  }

  @Test
  void aCopyThatDaiaExpectsOnAnUnknownDayWillComeBack() {
    system.answers(
        """
        {"document": [{"id": "1", "item": [
          {"id": "urn:B11", "unavailable": [{"service": "loan", "expected": "unknown"}]},
          {"id": "urn:B12", "unavailable": [{"service": "loan", "expected": "unknown"}]}]}]}""");
    assertThat(ask(settings("daia"), library.edition("1")).copies())
        .extracting(Item::status, Item::due)
        .containsExactly(tuple(Item.Status.ON_LOAN, ""), tuple(Item.Status.ON_ORDER, ""));
  }

  @Test
  void aWordThatIsNotUnderstoodLeavesTheRecordedStatusUntilASettingExplainsIt() {
    Manifestation edition = library.edition("1");
    system.answers(koha("1", "11|ar gael||T 1", "12|not available|Heb gyrraedd|T 1"));
    String log =
        logOf(
            () -> {
              Stock stock = ask(settings("ils-di"), edition);
              assertThat(stock.freshness()).isEqualTo(Stock.Freshness.RECORDED);
              assertThat(stock.copies())
                  .extracting(Item::status, Item::due)
                  .containsExactly(
                      tuple(Item.Status.ON_LOAN, "2031-01-01"), tuple(Item.Status.ON_ORDER, ""));
            });
    assertThat(log).contains("status.ar gael", "status.Heb gyrraedd");

    Stock mended =
        ask(
            settings("ils-di")
                .with("status.ar gael", "available")
                .with("status.Heb gyrraedd", "hidden"),
            edition);
    assertThat(mended.copies()).extracting(Item::status).containsExactly(Item.Status.AVAILABLE);
  }

  @Test
  void anAnswerWithNothingInItIsAFailureOnThePageAndInTheLog() {
    system.answers("<collection/>");
    String copies = library.serve(settings("ils-di")) + "/copies?ids=";
    String log =
        logOf(
            () -> {
              assertThat(Http.get(copies + library.edition("1").id()).body())
                  .contains("is not answering");
              assertThat(Http.get(copies + library.edition("2").id()).body())
                  .as("a record with no copies")
                  .doesNotContain("is not answering");
            });
    assertThat(log).containsOnlyOnce("says nothing of the copies of record 1.");
  }
}
