package org.stemma.web.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.search.Query;
import org.stemma.search.Sort;
import org.stemma.testing.DocExamples;
import org.stemma.testing.Http;
import org.stemma.testing.Programs;
import org.stemma.testing.SampleSite;

class OaiTest {
  private static final String SITE =
      SampleSite.library().serve(SampleSite.library().settings().with("oai.page-size", "70"));

  static Document ask(String site, String parameters) {
    return Schemas.valid(Http.get(site + "/oai?" + parameters).body());
  }

  static String token(Document response) {
    return URLEncoder.encode(response.select("resumptionToken").text(), UTF_8);
  }

  /** The rest of a list that starts with this response. */
  static List<Document> follow(String site, Document first) {
    List<Document> parts = new ArrayList<>(List.of(first));
    for (Document last = first; !token(last).isEmpty(); parts.add(last)) {
      last =
          ask(
              site,
              "verb=" + first.select("request").attr("verb") + "&resumptionToken=" + token(last));
    }
    return parts;
  }

  static List<String> identifiers(List<Document> parts) {
    return parts.stream()
        .flatMap(part -> part.select("header > identifier").eachText().stream())
        .toList();
  }

  private static List<String> identifiers(String more) {
    return identifiers(
        follow(SITE, ask(SITE, "verb=ListIdentifiers&metadataPrefix=oai_dc" + more)));
  }

  private static String identifier(String record) {
    return "oai:stemma.invalid:" + SampleSite.library().edition(record).id();
  }

  @Test
  void theRepositoryDescribesItself() {
    assertThat(ask(SITE, "verb=Identify").select("baseURL").text()).isEqualTo(SITE + "/oai");
    assertThat(
            ask(SITE, "verb=ListMetadataFormats&identifier=" + identifier("five-laws"))
                .select("metadataPrefix")
                .eachText())
        .containsExactly("marc21", "oai_dc");
  }

  @ParameterizedTest
  @ValueSource(strings = {"marc21", "oai_dc"})
  void aWholeListIsValidAndHasEveryEditionOnce(String prefix) {
    List<Document> parts = follow(SITE, ask(SITE, "verb=ListRecords&metadataPrefix=" + prefix));

    long editions =
        SampleSite.library().catalogue().editions(Query.ALL, Sort.RELEVANCE, 0, 0).total();
    assertThat(identifiers(parts)).hasSize((int) editions).doesNotHaveDuplicates();
    assertThat(parts)
        .map(part -> part.select("resumptionToken").attr("cursor"))
        .startsWith("0", "70", "140");
    assertThat(parts)
        .map(part -> part.select("resumptionToken").attr("completeListSize"))
        .containsOnly("" + editions);
  }

  @Test
  void aRecordInDublinCore() {
    Document record =
        ask(
            SITE,
            "verb=GetRecord&metadataPrefix=oai_dc&identifier=" + identifier("peer-gynt-2009-fry"));
    assertThat(record.select("oai_dc|dc > *"))
        .map(element -> element.tagName() + " " + element.text())
        .contains(
            "dc:title Peer Gynt: a dramatic poem",
            "dc:creator Ibsen, Henrik, 1828-1906",
            "dc:contributor Fillinger, Johan",
            "dc:coverage Norway",
            "dc:date 2009",
            "dc:type Text",
            "dc:identifier urn:isbn:9781999900281",
            "dc:language eng");
  }

  @Test
  void eachSetHoldsExactlyTheRecordsThatNameIt() {
    List<Element> headers =
        follow(SITE, ask(SITE, "verb=ListIdentifiers&metadataPrefix=marc21")).stream()
            .flatMap(part -> part.select("header").stream())
            .toList();
    List<String> sets = ask(SITE, "verb=ListSets").select("setSpec").eachText();

    assertThat(sets).contains("format-audiobook").anyMatch(set -> set.startsWith("source-"));
    for (String set : sets) {
      assertThat(identifiers("&set=" + set))
          .as(set)
          .isEqualTo(
              headers.stream()
                  .filter(header -> header.select("setSpec").eachText().contains(set))
                  .map(header -> header.select("identifier").text())
                  .toList());
    }
  }

  @Test
  void bothEndsOfADateRangeAreIncluded() {
    String wanted = identifier("five-laws");
    Instant stamp =
        Instant.parse(
            ask(SITE, "verb=GetRecord&metadataPrefix=marc21&identifier=" + wanted)
                .select("datestamp")
                .text());
    String day = stamp.toString().substring(0, 10);

    assertThat(identifiers("&from=" + stamp + "&until=" + stamp)).contains(wanted);
    assertThat(identifiers("&from=" + day + "&until=" + day)).contains(wanted);
    assertThat(identifiers("&from=" + stamp.plusSeconds(1))).doesNotContain(wanted);
    assertThat(identifiers("&until=" + stamp.minusSeconds(1))).doesNotContain(wanted);
  }

  @ParameterizedTest
  @CsvSource({
    "'', badVerb",
    "verb=Nothing, badVerb",
    "verb=Identify&verb=Identify, badVerb",
    "verb=Identify&set=a, badArgument",
    "verb=ListRecords, badArgument",
    "verb=ListRecords&metadataPrefix=a%20b, badArgument",
    "verb=ListRecords&metadataPrefix=oai_dc&metadataPrefix=oai_dc, badArgument",
    "verb=ListRecords&metadataPrefix=oai_dc&from=2020-02-30, badArgument",
    "verb=ListRecords&metadataPrefix=oai_dc&from=2020-01-01&until=2030-01-01T00:00:00Z, badArgument",
    "verb=ListRecords&metadataPrefix=oai_dc&from=2021-01-01&until=2020-01-01, badArgument",
    "verb=ListRecords&metadataPrefix=oai_dc&resumptionToken=a, badArgument",
    "verb=GetRecord&metadataPrefix=oai_dc&identifier=a%22%3Cb, badArgument",
    "verb=ListRecords&resumptionToken=%3C%01, badResumptionToken",
    "verb=ListSets&resumptionToken=a, badResumptionToken",
    "verb=ListRecords&resumptionToken=marc21:9999999999999999999:::m1:1, badResumptionToken",
    "verb=ListRecords&metadataPrefix=mods, cannotDisseminateFormat",
    "verb=ListMetadataFormats&identifier=oai:other.example:m1, idDoesNotExist",
    "verb=GetRecord&metadataPrefix=marc21&identifier=oai:stemma.invalid:m99999999999999999999, idDoesNotExist",
    "verb=ListRecords&metadataPrefix=oai_dc&set=source-~, noRecordsMatch",
    "verb=ListRecords&metadataPrefix=oai_dc&until=1900-01-01, noRecordsMatch"
  })
  void aBadRequestGetsItsErrorInAValidResponse(String parameters, String code) {
    Document response = ask(SITE, parameters);
    assertThat(response.select("error").eachAttr("code")).containsExactly(code);
    assertThat(response.selectFirst("request").hasAttr("verb"))
        .isEqualTo(!code.equals("badVerb") && !code.equals("badArgument"));
  }

  @Test
  void debiansHarvesterGetsEveryRecord(@TempDir Path folder)
      throws IOException, InterruptedException {
    Programs.require("oai_pmh");
    String harvest =
        DocExamples.run(folder, "oai_pmh -X ListRecords --metadataPrefix marc21 " + SITE + "/oai");

    assertThat(
            Pattern.compile("identifier: (oai:\\S+)")
                .matcher(harvest)
                .results()
                .map(found -> found.group(1)))
        .isEqualTo(identifiers(""));
    assertThat(harvest).contains("peer-gynt-1867");
  }
}
