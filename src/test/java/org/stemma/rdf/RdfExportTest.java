package org.stemma.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.RDFNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stemma.model.CatalogueWalk;
import org.stemma.model.Entity;
import org.stemma.model.WorkBlock;
import org.stemma.rdf.crosswalk.Category;
import org.stemma.rdf.graph.Namespaces;
import org.stemma.rdf.graph.RdfTerm;

class RdfExportTest {
  private static final CatalogueWalk CATALOGUE = new SmallCatalogue("Peer Gynt");

  @ParameterizedTest
  @EnumSource(RdfSyntax.class)
  void everySyntaxGivesTheSameGraphOfAwkwardText(RdfSyntax syntax) {
    CatalogueWalk awkward = new SmallCatalogue("\"Peer\" <b> & \\n ]]> \u0007Gynt 𝄞");
    Model graph = Exports.graph(awkward, RdfModel.LRMOO, syntax);
    assertThat(graph.isIsomorphicWith(Exports.graph(awkward, RdfModel.LRMOO, RdfSyntax.NTRIPLES)))
        .isTrue();
    assertThat(follow(graph, "/works/w1", "rdfs:label"))
        .containsExactly("\"Peer\" <b> & \\n ]]> Gynt 𝄞");
  }

  @ParameterizedTest
  @CsvSource({
    "/works/w1, F15_Complex_Work",
    "/works/w2, F14_Individual_Work",
    "/works/w3, F17_Aggregation_Work",
    "/works/w4, F18_Serial_Work",
    "/versions/x5, F26_Recording",
    "/editions/m1, F3_Manifestation_Product_Type",
    "/editions/m6, F4_Manifestation_Singleton"
  })
  void frbrooTellsKindsApart(String address, String type) {
    assertThat(follow(graph(RdfModel.FRBROO), address, "rdf:type"))
        .filteredOn(iri -> iri.contains("frbroo"))
        .containsExactly(Namespaces.expand("frbroo:" + type));
  }

  @Test
  void lrmooAddsTheEventsThatRecordsImply() {
    Model graph = graph(RdfModel.LRMOO);
    assertThat(
            follow(
                graph,
                "/works/w2",
                "lrmoo:R16i_was_created_by",
                "crm:P14_carried_out_by",
                "rdfs:label"))
        .containsExactly("Henrik Ibsen");
    assertThat(
            follow(
                graph,
                "/works/w2",
                "lrmoo:R16i_was_created_by",
                "crm:P7_took_place_at",
                "rdfs:label"))
        .containsExactly("Skien");
    assertThat(
            follow(
                graph,
                "/versions/x2",
                "lrmoo:R17i_was_created_by",
                "crm:P9_consists_of",
                "crm:P2_has_type",
                "rdfs:label"))
        .containsExactly("translator");
    assertThat(
            follow(
                graph,
                "/versions/x5",
                "lrmoo:R17i_was_created_by",
                "lrmoo:R81_recorded",
                "crm:P14_carried_out_by",
                "rdfs:label"))
        .containsExactly("Michael Meyer");
    assertThat(
            follow(
                graph,
                "/editions/m1",
                "lrmoo:R24i_was_created_through",
                "crm:P4_has_time-span",
                "crm:P82b_end_of_the_end"))
        .containsExactly("1968");
  }

  @Test
  void plainCrmUsesNoExtensionAndDescribesAnObjectAsMuseumsDo() {
    assertThat(new String(Exports.bytes(CATALOGUE, RdfModel.CRM, RdfSyntax.NTRIPLES), UTF_8))
        .doesNotContain("iflastandards");
    assertThat(
            follow(
                graph(RdfModel.CRM),
                "/editions/m7#copy-1",
                "crm:P108i_was_produced_by",
                "crm:P14_carried_out_by",
                "rdfs:label"))
        .containsExactly("Henrik Ibsen");
  }

  @ParameterizedTest
  @EnumSource(RdfModel.class)
  void authorityIdentifiersBecomeLinks(RdfModel model) {
    assertThat(follow(graph(model), "/agents/a1", "owl:sameAs"))
        .containsExactlyInAnyOrder(
            "http://viaf.org/viaf/71378383", "http://id.loc.gov/authorities/names/n79070050");
  }

  @ParameterizedTest
  @EnumSource(value = RdfSyntax.class, names = "RDFXML", mode = EnumSource.Mode.EXCLUDE)
  void worksAreWrittenBeforeTheWalkEnds(RdfSyntax syntax) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    AtomicInteger written = new AtomicInteger();
    new RdfExport(RdfModel.LRM, syntax, SmallCatalogue.SITE)
        .catalogue(
            new CatalogueWalk() {
              @Override
              public void works(Consumer<WorkBlock> visitor) {
                IntStream.range(0, 20).forEach(i -> CATALOGUE.works(visitor));
              }

              @Override
              public void entities(Consumer<Entity> visitor) {
                written.set(out.size());
              }
            },
            out);
    assertThat(written.get()).isGreaterThan(out.size() * 3 / 4);
  }

  @ParameterizedTest
  @EnumSource(RdfModel.class)
  void everyCategoryThatIsUsedIsInTheListOfTerms(RdfModel model) {
    assertThat(
            graph(model).listSubjects().toList().stream()
                .map(s -> s.getURI().replace(SmallCatalogue.SITE, ""))
                .filter(iri -> iri.startsWith("/terms#")))
        .isNotEmpty()
        .isSubsetOf(Category.all().map(RdfTerm::text).toList());
  }

  private static Model graph(RdfModel model) {
    return Exports.graph(CATALOGUE, model, RdfSyntax.NTRIPLES);
  }

  private static List<String> follow(Model graph, String address, String... properties) {
    List<RDFNode> nodes = List.of(graph.getResource(SmallCatalogue.SITE + address));
    for (String property : properties) {
      nodes =
          nodes.stream()
              .flatMap(
                  n ->
                      graph
                          .listObjectsOfProperty(
                              n.asResource(), graph.createProperty(Namespaces.expand(property)))
                          .toList()
                          .stream())
              .toList();
    }
    return nodes.stream()
        .map(n -> n.isLiteral() ? n.asLiteral().getLexicalForm() : n.toString())
        .toList();
  }
}
