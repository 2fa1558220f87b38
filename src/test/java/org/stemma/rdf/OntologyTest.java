package org.stemma.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stemma.model.CatalogueWalk;
import org.stemma.rdf.crosswalk.Crosswalk;
import org.stemma.rdf.crosswalk.Route;
import org.stemma.rdf.graph.Namespaces;
import org.stemma.testing.SharedData;
import org.stemma.text.Resources;

class OntologyTest {
  private static final CatalogueWalk CATALOGUE = new SmallCatalogue("Peer Gynt");

  @ParameterizedTest
  @EnumSource(RdfModel.class)
  void everyTripleFitsThePublishedOntology(RdfModel model) throws IOException {
    assertThat(new Ontology(model).faults(Exports.graph(CATALOGUE, model, RdfSyntax.NTRIPLES)))
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource(RdfModel.class)
  void everyRowOfTheTablesIsUsedAndSoChecked(RdfModel model) {
    Set<String> used = new HashSet<>();
    Exports.graph(CATALOGUE, model, RdfSyntax.NTRIPLES)
        .listStatements()
        .forEach(s -> used.add(s.getPredicate().getURI()));
    Stream<String> listed =
        Crosswalk.outgoing(model.tables()).all().values().stream()
            .flatMap(List::stream)
            .flatMap(r -> r.steps().stream())
            .flatMap(
                step ->
                    step instanceof Route.Follow follow ? follow.arcs().stream() : Stream.empty())
            .map(arc -> arc.property().iri());
    assertThat(listed.filter(iri -> !used.contains(iri))).isEmpty();
  }

  @Test
  void theCheckFindsAWrongDomainRangeAndName() throws IOException {
    Model graph = Exports.graph(CATALOGUE, RdfModel.LRM, RdfSyntax.NTRIPLES);
    Resource edition = graph.getResource(SmallCatalogue.SITE + "/editions/m1");
    edition
        .addProperty(graph.createProperty(Namespaces.expand("lrm:R2")), edition)
        .addProperty(graph.createProperty(Namespaces.expand("lrm:R99")), "x");
    assertThat(new Ontology(RdfModel.LRM).faults(graph))
        .containsExactly("lrm:R2 from " + edition, "lrm:R2 to " + edition, "no property lrm:R99");
  }

  @ParameterizedTest
  @CsvSource({
    "LRM, lrm:E2, lrm:R2, 1, 99",
    "LRM, lrm:E3, lrm:R2i, 1, 1",
    "LRM, lrm:E3, lrm:R3, 1, 99",
    "LRM, lrm:E4, lrm:R3i, 1, 99",
    "LRM, lrm:E5, lrm:R4i, 1, 1",
    "LRM, lrm:E9, lrm:E9A2, 1, 1",
    "LRM, lrm:E9, ^lrm:R13, 1, 1",
    "LRM, lrm:E3, ^lrm:R2, 1, 1",
    "LRM, lrm:E5, ^lrm:R4, 1, 1",
    "LRMOO, lrmoo:F2_Expression, lrmoo:R3i_realises, 1, 1",
    "LRMOO, lrmoo:F3_Manifestation, lrmoo:R4_embodies, 1, 99",
    "LRMOO, lrmoo:F5_Item, lrmoo:R7_exemplifies, 1, 1",
    "LRMOO, lrmoo:F28_Expression_Creation, ^lrmoo:R17i_was_created_by, 1, 1",
    "FRBROO, frbroo:F22_Self-Contained_Expression, frbroo:R3i_realises, 1, 1",
    "FRBROO, frbroo:F14_Individual_Work, frbroo:R3_is_realised_in, 1, 1"
  })
  void cardinalitiesHold(RdfModel model, String type, String property, int least, int most) {
    Model graph = Exports.graph(CATALOGUE, model, RdfSyntax.NTRIPLES);
    var link = graph.createProperty(Namespaces.expand(property.replace("^", "")));
    // A series, or a work that is only named, has versions and editions that the library lacks.
    List<Resource> held =
        graph
            .listSubjectsWithProperty(RDF.type, graph.createResource(Namespaces.expand(type)))
            .filterDrop(r -> r.getURI().matches(".*(#related-\\d+|/series/r\\d+)"))
            .toList();
    assertThat(held)
        .isNotEmpty()
        .allSatisfy(
            node ->
                assertThat(
                        (property.startsWith("^")
                                ? graph.listStatements(null, link, node)
                                : node.listProperties(link))
                            .toList())
                    .as("%s", node)
                    .hasSizeBetween(least, most));
  }

  @Test
  void theLinkedArtTermsMeanWhatThePublishedContextSays() throws IOException {
    JsonNode published =
        new ObjectMapper()
            .readTree(SharedData.path("standards/linked-art-context.json").toFile())
            .get("@context");
    Set<String> earlierVersions = Set.of("ManMadeObject", "exact_match");
    assertThat(
            Resources.lines("rdf/linked-art.tsv").stream()
                .map(line -> line.split("\t"))
                .filter(c -> !earlierVersions.contains(c[0])))
        .allSatisfy(c -> assertThat(published.path(c[0]).path("@id").asText()).isEqualTo(c[1]));
  }
}
