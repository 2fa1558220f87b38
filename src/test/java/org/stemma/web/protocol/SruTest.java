package org.stemma.web.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.testing.DocExamples;
import org.stemma.testing.Http;
import org.stemma.testing.Programs;
import org.stemma.testing.SampleSite;

class SruTest {
  private static final String SEARCH = "/sru?version=1.2&operation=searchRetrieve&query=";

  private static Document search(String cql, String more) {
    return Schemas.valid(SampleSite.get(SEARCH + URLEncoder.encode(cql, UTF_8) + more).body());
  }

  private static List<String> records(String cql) {
    return search(cql, "&maximumRecords=100").select("controlfield[tag=001]").eachText();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dc.title adj \"peer gynt\" and dc.creator=watts|peer-gynt-1966-watts",
        "bath.isbn=1-9999-0007-3|peer-gynt-2005-nor",
        "dc.identifier == urn:isbn:9781999900281|peer-gynt-2009-fry",
        "rec.id any \"peer-gynt-1867 peer-gynt-1901-ger\"|peer-gynt-1867 peer-gynt-1901-ger",
        "dc.language=fr and dc.format=audiobook|petit-prince-audio",
        "title=gyn* and creator=fry not dc.date<2000|peer-gynt-2009-fry",
        "title=gynt and creator=ibsen and dc.date within \"1899 1901\"|peer-gynt-1899-fre peer-gynt-1901-ger",
        "新华字典|xinhua-zidian"
      })
  void findsTheEditionsThatMatch(String cql, String expected) {
    assertThat(records(cql)).containsExactlyInAnyOrder(expected.split(" "));
  }

  @Test
  void pagingMeetsEveryRecordOnceInTheOrderAskedFor() {
    List<String> pages = new ArrayList<>();
    List<String> years = new ArrayList<>();
    Document response = null;
    for (String next = "1";
        !next.isEmpty();
        next = response.select("sru|nextRecordPosition").text()) {
      response =
          search(
              "dc.date>1000 sortBy dc.date/descending",
              "&recordSchema=dc&maximumRecords=60&startRecord=" + next);
      assertThat(response.selectFirst("sru|recordPosition").text()).isEqualTo(next);
      pages.addAll(response.select("dc|identifier:contains(/editions/)").eachText());
      years.addAll(response.select("dc|date").eachText());
    }
    assertThat(pages)
        .hasSize(Integer.parseInt(response.select("sru|numberOfRecords").text()))
        .hasSizeGreaterThan(120)
        .doesNotHaveDuplicates();
    assertThat(years).isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void aCountAloneAndTheLargestPage() {
    Document count = search("cql.allRecords=1", "&maximumRecords=0");
    assertThat(count.select("sru|record, diagnostic")).isEmpty();
    assertThat(Integer.parseInt(count.select("sru|numberOfRecords").text())).isGreaterThan(180);
    assertThat(search("cql.allRecords=1", "&maximumRecords=99999999999").select("sru|recordData"))
        .hasSize(100);
  }

  @Test
  void aRecordCanBePackedAsAString() {
    String packed =
        search("bath.isbn=1999900073", "&recordPacking=string")
            .selectFirst("sru|recordData")
            .wholeText();
    assertThat(Schemas.valid(packed).select("controlfield[tag=001]").text())
        .isEqualTo("peer-gynt-2005-nor");
  }

  @Test
  void everyIndexThatExplainNamesCanBeSearched() {
    Elements names =
        Schemas.valid(SampleSite.get("/sru?version=1.2&operation=explain").body())
            .select("index name");
    assertThat(names)
        .hasSizeGreaterThan(20)
        .allSatisfy(
            name ->
                assertThat(
                        search(name.attr("set") + "." + name.text() + "=1966", "&maximumRecords=0")
                            .select("diagnostic"))
                    .isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "version=1.2&operation=searchRetrieve, 7",
    "version=1.0&operation=searchRetrieve&query=a, 5",
    "operation=update, 4",
    "operation=scan&scanClause=a, 4",
    "version=1.2&query=a&startRecord=0, 6",
    "version=1.2&query=a&maximumRecords=x, 6",
    "version=1.2&query=a&colour=red, 8",
    "version=1.2&query=%22%01, 14",
    "version=1.2&query=%01%3Da, 16",
    "version=1.2&query=gynt&startRecord=500, 61",
    "version=1.2&query=gynt&startRecord=99999999999, 61",
    "version=1.2&query=a&recordSchema=mods, 66",
    "version=1.2&query=a&recordPacking=zip, 71",
    "version=1.2&query=a&recordXPath=/a, 72",
    "version=1.2&query=a&stylesheet=a.xsl, 110"
  })
  void aBadRequestGetsItsDiagnosticInAValidResponse(String parameters, int number) {
    assertThat(
            Schemas.valid(SampleSite.get("/sru?" + parameters).body())
                .select("diagnostic uri")
                .eachText())
        .containsExactly("info:srw/diagnostic/1/" + number);
  }

  @Test
  void version2NeedsOnlyAQueryAndMayBePosted() {
    HttpResponse<String> response =
        Http.send(
            HttpRequest.newBuilder(URI.create(SampleSite.url("/sru")))
                .headers(
                    "Content-Type",
                    "application/x-www-form-urlencoded",
                    "Accept",
                    "application/sru+xml")
                .POST(
                    HttpRequest.BodyPublishers.ofString(
                        "queryType=searchTerms&query=gynt+watts&x-client=1")));

    assertThat(response.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("application/sru+xml");
    Element root = Schemas.parse(response.body()).child(0);
    assertThat(root.attr("xmlns:sru"))
        .isEqualTo("http://docs.oasis-open.org/ns/search-ws/sruResponse");
    assertThat(root.select("sru|numberOfRecords, sru|recordXMLEscaping").eachText())
        .containsExactly("1", "xml");
  }

  @ParameterizedTest
  @ValueSource(strings = {"get 1.1", "get 1.2", "post 1.2", "get 2.0", "post 2.0"})
  void yazClientSearches(String protocol, @TempDir Path folder)
      throws IOException, InterruptedException {
    Programs.require("yaz-client");
    Files.write(
        folder.resolve("commands"),
        List.of(
            "sru " + protocol,
            "querytype cql",
            "open " + SampleSite.url("/sru"),
            "find dc.title=gynt and dc.creator=watts",
            "show 1",
            "schema dc",
            "show 1",
            "find dc.colour=red",
            "explain",
            "quit"));

    assertThat(DocExamples.run(folder, "yaz-client -f commands"))
        .containsSubsequence(
            "Number of hits: 1",
            "peer-gynt-1966-watts",
            "<dc:publisher>Penguin",
            "info:srw/diagnostic/1/16",
            "<indexInfo>");
  }
}
