package org.stemma.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.stemma.model.StemmaException;
import org.stemma.read.ReadOptions;
import org.stemma.source.Reading;

class HarvesterTest {
  private final List<String> seen = new ArrayList<>();
  private final List<Long> waits = new ArrayList<>();
  private FakeRepository server;
  private String saved = HarvestState.INITIAL.toJson();
  private Duration timeLimit = Duration.ofSeconds(30);

  @BeforeEach
  void start() throws IOException {
    server = new FakeRepository();
    for (String id : List.of("a", "b", "c", "d", "e")) {
      server.records.put(id, List.of("2026-01-01T00:00:00Z", "Title " + id));
    }
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private static boolean hasTakenTheLastPage(HarvestState state) {
    return state.token().isEmpty() && !state.from().isEmpty();
  }

  private HarvestState harvest(String query) {
    seen.clear();
    Requests requests =
        new Requests((duration, why) -> waits.add(duration.toSeconds()), timeLimit, 1 << 20);
    return new Harvester(
            Repository.of(server.url() + query, null, null), ReadOptions.DEFAULTS, requests)
        .harvest(
            HarvestState.fromJson(saved),
            (readings, state) -> {
              readings.forEach(
                  reading ->
                      seen.add(
                          reading instanceof Reading.Taken taken
                              ? taken.id()
                              : reading instanceof Reading.Deleted deleted
                                  ? "-" + deleted.id()
                                  : "?"));
              saved = state.toJson();
            });
  }

  private Map<String, String> lastList() {
    return server.lists.get(server.lists.size() - 1);
  }

  private static HttpHandler busy(String retryAfter) {
    return exchange -> {
      exchange.getResponseHeaders().add("Retry-After", retryAfter);
      FakeRepository.send(exchange, 503, "");
    };
  }

  @Test
  void followsTokensAndThenFetchesOnlyChanges() {
    assertThat(hasTakenTheLastPage(harvest(""))).isTrue();
    assertThat(seen).containsExactly("a", "b", "c", "d", "e");
    assertThat(server.lists.get(0)).isEqualTo(Map.of("metadataPrefix", "marc21"));
    assertThat(lastList()).containsOnlyKeys("resumptionToken");

    server.records.put("b", List.of("2026-05-11T08:00:00Z"));
    server.records.put("f", List.of("2026-05-11T09:00:00Z", "New"));
    server.now = "2026-05-20T12:00:00Z";
    harvest("");
    assertThat(seen).containsExactly("-b", "f");
    assertThat(hasTakenTheLastPage(harvest(""))).isTrue();
    assertThat(seen).isEmpty();
  }

  @Test
  void aRecordThatAppearsAfterItsDatestampIsNotMissed() {
    server.records.put("f", List.of("2026-05-10T11:00:00Z", "Early in an import"));
    assertThat(harvest("").from()).isEqualTo("2026-05-10T11:00:00Z");
    server.records.put("g", List.of("2026-05-10T11:00:00Z", "Late in that import"));
    harvest("");
    assertThat(seen).containsExactly("f", "g");
  }

  @Test
  void asksInDaysWhereSecondsAreNotOfferedOrAreRefused() {
    harvest("");
    server.mishaps.put(4, server.error("badArgument"));
    harvest("");
    assertThat(server.lists.subList(3, 5))
        .extracting(query -> query.get("from"))
        .containsExactly("2026-05-09T12:00:00Z", "2026-05-09");
    server.granularity = "YYYY-MM-DD";
    harvest("");
    assertThat(server.lists).hasSize(6);
    assertThat(lastList()).containsEntry("from", "2026-05-09");
  }

  @Test
  void waitsAsToldAndRetriesWhatIsCutShort() {
    server.mishaps.put(2, busy("7"));
    server.mishaps.put(3, busy("Wed, 21 Oct 2015 07:28:00 GMT"));
    server.mishaps.put(
        4, exchange -> FakeRepository.send(exchange, 200, "<OAI-PMH><ListRecords><record>"));
    server.mishaps.put(5, exchange -> FakeRepository.send(exchange, 502, "Bad gateway"));
    harvest("");
    assertThat(seen).containsExactly("a", "b", "c", "d", "e");
    assertThat(waits).containsExactly(7L, 0L, 1L, 2L);
  }

  @Test
  void aStalledAnswerIsAskedForAgain() {
    timeLimit = Duration.ofSeconds(2);
    server.mishaps.put(1, exchange -> exchange.sendResponseHeaders(200, 0));
    harvest("");
    assertThat(seen).hasSize(5);
    assertThat(waits).isNotEmpty();
  }

  @Test
  void resumesAfterAFailureAndKeepsTheFirstStart() {
    IntStream.rangeClosed(2, 6)
        .forEach(n -> server.mishaps.put(n, exchange -> FakeRepository.send(exchange, 500, "")));
    assertThatThrownBy(() -> harvest(""))
        .isInstanceOf(StemmaException.class)
        .hasMessageContaining("HTTP 500");
    assertThat(hasTakenTheLastPage(HarvestState.fromJson(saved))).isFalse();
    server.records.put("a", List.of("2026-05-10T12:10:00Z", "Changed meanwhile"));
    server.records.put("e", List.of("2026-05-10T12:20:00Z", "Changed meanwhile"));
    server.now = "2026-05-10T12:30:00Z";
    harvest("");
    assertThat(seen).containsExactly("c", "d", "e");
    harvest("");
    assertThat(seen).containsExactly("a", "e");
  }

  @Test
  void startsAgainWhenATokenHasExpiredOrIsRefused() {
    server.mishaps.put(2, busy("86400"));
    assertThatThrownBy(() -> harvest("")).hasMessageContaining("asks to wait 86400 s");
    server.now = "2026-05-11T12:00:00Z";
    server.mishaps.put(4, server.error("badResumptionToken"));
    harvest("");
    assertThat(seen).containsExactly("a", "b", "a", "b", "c", "d", "e");
  }

  @Test
  void aBadRecordCostsNeitherItsPageNorTheNext() {
    server.records.put("a", List.of("2026-01-01T00:00:00Z", "<!-- <unclosed"));
    harvest("");
    assertThat(seen).containsExactly("?", "b", "c", "d", "e");
  }

  @Test
  void anotherSetStartsFromTheBeginning() {
    harvest("");
    server.prefixes = List.of("oai_dc", "local");
    harvest("?verb=ListRecords&set=a%3Ab&key=1");
    assertThat(server.lists.get(3))
        .isEqualTo(Map.of("metadataPrefix", "local", "set", "a:b", "key", "1"));
  }

  @Test
  void failuresNameTheirCause() {
    server.mishaps.put(1, server.error("cannotDisseminateFormat"));
    server.mishaps.put(2, exchange -> FakeRepository.send(exchange, 200, "<html>Sign in</html>"));
    server.mishaps.put(3, exchange -> FakeRepository.send(exchange, 404, ""));
    server.mishaps.put(
        4, exchange -> FakeRepository.send(exchange, 200, " ".repeat((1 << 20) + 1)));
    HttpHandler loop =
        exchange ->
            FakeRepository.send(
                exchange,
                200,
                server.envelope("<ListRecords><resumptionToken>x</resumptionToken></ListRecords>"));
    server.mishaps.putAll(Map.of(5, loop, 6, loop));
    for (String cause :
        List.of(
            "cannotDisseminateFormat",
            "not OAI-PMH",
            "HTTP 404",
            "limit of 1 MB",
            "round in circles")) {
      assertThatThrownBy(() -> harvest(""))
          .isInstanceOf(StemmaException.class)
          .hasMessageContaining(cause);
    }
    server.prefixes = List.of("oai_dc");
    assertThatThrownBy(() -> harvest("")).hasMessageContaining("no MARC, only oai_dc");
    assertThatThrownBy(() -> Repository.of("catalogue.xml", null, null))
        .hasMessageContaining("http://");
  }
}
