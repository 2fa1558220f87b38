package org.stemma.web.linkeddata;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemma.model.Manifestation;
import org.stemma.rdf.RdfSyntax;
import org.stemma.testing.SampleSite;

class LinkedDataRoutesTest {
  private static final Manifestation EDITION = SampleSite.library().edition("peer-gynt-1867");
  private static final String WORK = "/works/" + EDITION.embodiments().get(0).workId();

  @ParameterizedTest
  @EnumSource(RdfSyntax.class)
  void aWorkAnswersInTheSyntaxThatIsAskedFor(RdfSyntax syntax) {
    HttpResponse<String> response = SampleSite.get(WORK, "Accept", syntax.mediaType());
    assertThat(response.headers().firstValue("Content-Type").orElseThrow())
        .startsWith(syntax.mediaType());
    assertThat(String.join(", ", response.headers().allValues("Vary")).split(", "))
        .contains("Accept");
    assertThat(response.headers().firstValue("Access-Control-Allow-Origin")).hasValue("*");
    assertThat(
            graph(response).getResource(SampleSite.url(WORK)).getProperty(RDFS.label).getString())
        .isEqualTo("Peer Gynt");
  }

  static Stream<String> addresses() {
    Manifestation print = SampleSite.library().edition("urn:x-stemma-sample:scream");
    String place =
        SampleSite.library()
            .catalogue()
            .work(print.embodiments().get(0).workId())
            .orElseThrow()
            .work()
            .origins()
            .get(0)
            .id();
    return Stream.of(
        WORK,
        "/versions/" + EDITION.embodiments().get(0).expressionId(),
        "/editions/" + EDITION.id(),
        "/agents/" + EDITION.credits().get(0).agent().id(),
        "/subjects/" + print.subjects().get(0).id(),
        "/places/" + place);
  }

  @ParameterizedTest
  @MethodSource("addresses")
  void eachPageLinksToItsGraphInEverySyntax(String address) {
    Set<String> links =
        Set.copyOf(
            Jsoup.parse(SampleSite.get(address).body())
                .select(
                    "a[href*=format=turtle], a[href*=format=jsonld], a[href*=format=ntriples], a[href*=format=rdfxml]")
                .eachAttr("href"));
    assertThat(links)
        .hasSize(4)
        .allSatisfy(
            link ->
                assertThat(
                        graph(SampleSite.get(link))
                            .getResource(SampleSite.url(address))
                            .hasProperty(RDF.type))
                    .isTrue());
  }

  @Test
  void theModelIsChosenByAParameter() {
    assertThat(SampleSite.get(WORK + "?format=turtle&model=frbroo").body())
        .contains("frbroo:F15_Complex_Work");
    assertThat(SampleSite.get(WORK + "?format=turtle&model=bibframe").statusCode()).isEqualTo(400);
  }

  @Test
  void aFormatFilterStillGivesThePage() {
    assertThat(
            SampleSite.get(WORK + "?format=book", "Accept", "*/*")
                .headers()
                .firstValue("Content-Type")
                .orElseThrow())
        .startsWith("text/html");
  }

  @Test
  void anUnknownIdOrOneInTheWrongPlaceIsNotFound() {
    assertThat(
            Stream.of("/works/w999999", "/works/nonsense", "/works/" + EDITION.id())
                .map(path -> SampleSite.get(path + "?format=turtle").statusCode()))
        .containsOnly(404);
  }

  @Test
  void theCategoriesHaveAnAddressThatAnswers() {
    assertThat(
            graph(SampleSite.get("/terms"))
                .getResource(SampleSite.url("/terms#format-large-print"))
                .getProperty(RDFS.label)
                .getString())
        .isEqualTo("format large print");
  }

  private static Model graph(HttpResponse<String> response) {
    Model graph = ModelFactory.createDefaultModel();
    String type = response.headers().firstValue("Content-Type").orElseThrow().split(";")[0];
    RDFParser.fromString(response.body(), RDFLanguages.contentTypeToLang(type)).parse(graph);
    return graph;
  }
}
