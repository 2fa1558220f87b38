package org.stemma.availability;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.model.Item;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.settings.Settings;
import org.stemma.testing.EditionSketch;
import org.stemma.testing.SharedData;

class LiveStatusTest {
  private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");
  private static final String DAIA =
      """
      {"document": [{"id": "https://example.org/doc/x", "requested": "urn:rec:1", "item": [
        {"id": "urn:item:B1", "unavailable": [{"service": "loan", "expected": "2030-02-01+01:00"}, {"service": "presentation"}]},
        {"id": "urn:item:B2", "available": [{"service": "http://purl.org/ontology/dso#Loan",
          "limitation": [{"id": "http://purl.org/ontology/dso#ShortLoan"}]}]},
        {"label": "REF 1", "department": {"content": "Harbour"}, "storage": {"content": "Reading room"},
          "available": [{"service": "presentation"}], "unavailable": [{"service": "loan"}]},
        {"label": "Q 1", "unavailable": [{"service": "loan", "expected": "unknown", "queue": 2}]},
        {"label": "U 1"},
        {"available": [{"service": "openaccess", "href": "https://example.org/read"}]}]}]}
      """;
  private static final Manifestation EDITION =
      new EditionSketch(1, "Peer Gynt")
          .with(copy("B1", "MAIN", "v. 1"), copy("B2", "MAIN", "v. 2"), copy("B3", "EAST", ""))
          .build();

  private final FakeLibrarySystem system = new FakeLibrarySystem();
  private Instant now = START;

  LiveStatusTest() throws IOException {}

  @AfterEach
  void stop() {
    system.close();
  }

  private static Item copy(String barcode, String branch, String volume) {
    return new Item(
        barcode,
        branch,
        "Drama",
        "839 IBS",
        volume,
        Item.Status.AVAILABLE,
        "",
        "",
        "",
        "",
        "",
        1000);
  }

  private Settings settings(String protocol) {
    return Settings.defaults()
        .with("live.protocol", protocol)
        .with("live.url", system.url())
        .with("live.timeout-seconds", "30")
        .with("branch.MAIN", "Arts & Letters")
        .with("branch.EAST", "East");
  }

  private Availability daia() {
    return new Availability(
        settings("daia").with("live.id", "urn:rec:{record}").with("live.unrecorded-copies", "true"),
        () -> now);
  }

  private static Stock ask(Availability availability) {
    return availability.current(List.of(EDITION)).get(0);
  }

  private static String koha(String... statusMessageAndBranch) {
    return Arrays.stream(statusMessageAndBranch)
        .map(
            line ->
                """
        <dlf:item id="9"><dlf:simpleavailability><dlf:identifier>9</dlf:identifier>
        <dlf:availabilitystatus>%s</dlf:availabilitystatus><dlf:availabilitymsg>%s</dlf:availabilitymsg>
        <dlf:location>%s</dlf:location></dlf:simpleavailability></dlf:item>"""
                    .formatted((Object[]) line.split("\\|")))
        .collect(
            joining(
                "",
                "<dlf:collection xmlns:dlf='http://diglib.org/ilsdi/1.1'><dlf:record><dlf:bibliographic id='1'/><dlf:items>",
                "</dlf:items></dlf:record></dlf:collection>"));
  }

  @Test
  void theTestsDaiaResponseIsValid() throws IOException {
    String schema = Files.readString(SharedData.path("standards/daia.schema.json"));
    assertThat(
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V4)
                .getSchema(schema)
                .validate(new ObjectMapper().readTree(DAIA)))
        .isEmpty();
  }

  @Test
  void daiaServicesBecomeStatuses() {
    system.answers(DAIA);
    Stock stock = ask(daia());

    assertThat(system.queries()).containsExactly("format=json&id=urn%3Arec%3A1");
    assertThat(stock.freshness()).isEqualTo(Stock.Freshness.LIVE);
    assertThat(stock.copies())
        .extracting(Item::status, Item::callNumber, Item::volume, Item::due, Item::restrictions)
        .containsExactly(
            tuple(Item.Status.AVAILABLE, "839 IBS", "v. 2", "", "Short Loan"),
            tuple(Item.Status.LIBRARY_USE_ONLY, "REF 1", "", "", ""),
            tuple(Item.Status.UNKNOWN, "U 1", "", "", ""),
            tuple(Item.Status.ON_HOLD, "Q 1", "", "", ""),
            tuple(Item.Status.ON_LOAN, "839 IBS", "v. 1", "2030-02-01", ""));
    assertThat(stock.online()).extracting(Link::url).containsExactly("https://example.org/read");
  }

  @Test
  void kohaCopiesTakeOnlyWhatIsCertainFromTheRecord() {
    system.answers(
        koha(
            "not available|Checked out|Arts & Letters",
            "available||Arts & Letters",
            "not available|Item lost|East",
            "not available|Item withdrawn|East"));
    Stock stock = ask(new Availability(settings("ils-di")));

    assertThat(system.queries())
        .containsExactly("service=GetAvailability&id_type=bib&return_type=item&id=1");
    assertThat(stock.copies())
        .extracting(Item::status, Item::branch, Item::callNumber, Item::barcode, Item::volume)
        .containsExactly(
            tuple(Item.Status.AVAILABLE, "Arts & Letters", "839 IBS", "", ""),
            tuple(Item.Status.ON_LOAN, "Arts & Letters", "839 IBS", "", ""),
            tuple(Item.Status.MISSING, "East", "839 IBS", "B3", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "not available|Not for loan|East, LIBRARY_USE_ONLY",
    "not available|Something new|East, UNAVAILABLE",
    "not available|Returned|East, UNAVAILABLE",
    "possibly available||East, UNKNOWN",
    "disponible||East, AVAILABLE",
    "non disponible|Exemplaire perdu|East, MISSING",
    "non disponible|Exclu du prêt|East, LIBRARY_USE_ONLY"
  })
  void kohaMessagesBecomeStatuses(String answer, Item.Status status) {
    system.answers(koha(answer));
    assertThat(ask(new Availability(settings("ils-di"))).copies())
        .extracting(Item::status)
        .containsExactly(status);
  }

  @Test
  void recordsAreAskedForInBatchesAndOnlyOnceAMinute() {
    system.answers("{\"document\": []}");
    Availability availability = daia();
    List<Manifestation> editions =
        IntStream.range(0, 130).mapToObj(i -> new EditionSketch(i, "Title").build()).toList();

    assertThat(availability.current(editions)).extracting(Stock::edition).isEqualTo(editions);
    now = START.plusSeconds(59);
    availability.current(editions);
    assertThat(system.queries()).hasSize(4).allMatch(query -> query.split("%7C").length == 25);
    now = START.plusSeconds(60);
    availability.current(editions);
    assertThat(system.queries()).hasSize(8);
  }

  @Test
  void recordsThatDaiaPutsOffAreAskedForAgain() {
    system.answers(
        exchange -> {
          boolean first = system.queries().size() == 1;
          if (first) {
            exchange
                .getResponseHeaders()
                .add("Link", "<" + system.url() + "?id=urn:rec:1&format=json>; rel=\"next\"");
          }
          FakeLibrarySystem.send(exchange, first ? "{\"document\": []}" : DAIA);
        });
    assertThat(daia().current(List.of(new EditionSketch(2, "Brand").build(), EDITION)))
        .extracting(Stock::freshness)
        .containsExactly(Stock.Freshness.RECORDED, Stock.Freshness.LIVE);
  }

  @Test
  void whenTheSystemIsDownItsLastAnswerIsShownWithItsAgeUntilItIsBack() {
    system.answers(DAIA);
    Availability availability = daia();
    List<Item> lastKnown = ask(availability).copies();
    system.answers(exchange -> exchange.sendResponseHeaders(503, -1));
    now = START.plusSeconds(3600);

    Stock stock = ask(availability);
    assertThat(stock.freshness()).isEqualTo(Stock.Freshness.UNREACHABLE);
    assertThat(stock.copies())
        .isEqualTo(lastKnown)
        .allMatch(copy -> copy.statusAsOf() == START.getEpochSecond());
    system.answers(DAIA);
    assertThat(ask(availability).freshness())
        .as("during the pause")
        .isEqualTo(Stock.Freshness.UNREACHABLE);
    now = now.plusSeconds(15);
    assertThat(ask(availability).freshness()).isEqualTo(Stock.Freshness.LIVE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "daia|<html>Sign in</html>",
        "daia|{\"error\": \"invalid_request\"}",
        "daia|{\"document\": [",
        "daia|''",
        "daia|{\"message\": \"Try later\"}",
        "ils-di|<collection/>",
        "ils-di|<collection><record><bibliographic id='1'/><simpleavailability><availabilitystatus>unknown</availabilitystatus></simpleavailability></record></collection>",
        "ils-di|<collection><record><bibliographic id='1'/><item id='4'><availabilitystatus>unknown</availabilitystatus></item></record></collection>",
        "ils-di|<GetAvailability><code>NotAllowed</code></GetAvailability>",
        "ils-di|<collection><record>",
        "ils-di|''",
        "ils-di|<!DOCTYPE collection [<!ENTITY e \"x\">]><collection>&e;</collection>"
      })
  void aBadAnswerLeavesTheRecordedStatus(String protocol, String answer) {
    system.answers(answer);
    assertRecordedStatus(new Availability(settings(protocol)));
  }

  @Test
  void anAnswerPastTheSizeLimitIsDropped() {
    system.answers(DAIA + " ".repeat(8 << 20));
    assertRecordedStatus(daia());
  }

  @Test
  void anAnswerThatNeverEndsTimesOut() {
    Semaphore done = new Semaphore(0);
    system.answers(
        exchange -> {
          FakeLibrarySystem.send(exchange, "{");
          exchange.getResponseBody().flush();
          done.acquireUninterruptibly();
        });
    assertRecordedStatus(new Availability(settings("daia").with("live.timeout-seconds", "1")));
    done.release();
  }

  @Test
  void recordsOfOtherSourcesAreNotAskedFor() {
    assertThat(ask(new Availability(settings("daia").with("live.sources", "koha"))).freshness())
        .isEqualTo(Stock.Freshness.RECORDED);
    assertThat(system.queries()).isEmpty();
  }

  private static void assertRecordedStatus(Availability availability) {
    Stock stock = ask(availability);
    assertThat(stock.freshness()).isEqualTo(Stock.Freshness.UNREACHABLE);
    assertThat(stock.copies())
        .extracting(Item::barcode, Item::statusAsOf)
        .containsExactly(tuple("B1", 1000L), tuple("B2", 1000L), tuple("B3", 1000L));
  }
}
