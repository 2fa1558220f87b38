package org.stemma.rdf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.Statement;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.stemma.rdf.graph.Namespaces;
import org.stemma.testing.SharedData;

/** The published definitions of one model, against which a graph is checked. */
final class Ontology {
  /** Annotations and links that may stand on anything. */
  private static final Set<String> GENERAL = Set.of("rdfs:label", "rdfs:seeAlso", "owl:sameAs");

  private final Model definitions = ModelFactory.createDefaultModel();
  private final Set<String> relators = new HashSet<>();

  Ontology(RdfModel model) throws IOException {
    if (model == RdfModel.LRM) {
      readLrmer();
    } else {
      RDFDataMgr.read(definitions, SharedData.path("standards/cidoc-crm-7.1.3.rdf").toString());
    }
    if (model == RdfModel.LRMOO || model == RdfModel.FRBROO) {
      RDFDataMgr.read(
          definitions,
          SharedData.path(
                  model == RdfModel.LRMOO
                      ? "standards/lrmoo-1.1.1.rdf"
                      : "standards/frbroo-2.4.rdf")
              .toString());
    }
    // FRBRoo 2.4 builds on CRM 6, and CRM 7 renamed or withdrew these classes.
    Map.of(
            "E24_Physical_Man-Made_Thing",
            "E24_Physical_Human-Made_Thing",
            "E84_Information_Carrier",
            "E22_Human-Made_Object",
            "E40_Legal_Body",
            "E74_Group")
        .forEach(
            (old, now) ->
                definitions.add(named("crm:" + old), RDFS.subClassOf, named("crm:" + now)));
    Pattern.compile("\\b[a-z]{3}\\b")
        .matcher(Files.readString(SharedData.path("standards/marc-relators.yml")))
        .results()
        .forEach(m -> relators.add("relator:" + m.group()));
  }

  /** Each undefined class or property, and each use outside a domain or range. */
  Set<String> faults(Model graph) {
    Set<String> faults = new TreeSet<>();
    for (Statement statement : graph.listStatements().toList()) {
      Property property = statement.getPredicate();
      String name = Namespaces.name(property.getURI()).shown();
      if (property.equals(RDF.type)) {
        if (!definitions.contains(statement.getResource(), RDF.type)) {
          faults.add("no class " + statement.getObject());
        }
      } else if (!GENERAL.contains(name) && !relators.contains(name)) {
        if (!definitions.contains(property, RDF.type)) {
          faults.add("no property " + name);
        }
        values(property, RDFS.domain)
            .filter(domain -> !isA(statement.getSubject(), domain))
            .forEach(domain -> faults.add(name + " from " + statement.getSubject()));
        values(property, RDFS.range)
            .filter(range -> !isA(statement.getObject(), range))
            .forEach(range -> faults.add(name + " to " + statement.getObject()));
      }
    }
    return faults;
  }

  private boolean isA(RDFNode node, Resource type) {
    if (node.isLiteral() || type.equals(RDFS.Literal)) {
      return node.isLiteral() && type.equals(RDFS.Literal);
    }
    return node.asResource().listProperties(RDF.type).toList().stream()
        .anyMatch(s -> isUnder(s.getResource(), type));
  }

  private boolean isUnder(Resource type, Resource ancestor) {
    return type.equals(ancestor)
        || values(type, RDFS.subClassOf).anyMatch(parent -> isUnder(parent, ancestor));
  }

  private Stream<Resource> values(Resource subject, Property property) {
    return definitions.listObjectsOfProperty(subject, property).toList().stream()
        .map(RDFNode::asResource);
  }

  private Resource named(String prefixed) {
    return definitions.createResource(Namespaces.expand(prefixed));
  }

  /** The file's JSON-LD context is not at hand, so it is read as plain JSON. */
  private void readLrmer() throws IOException {
    for (JsonNode element :
        new ObjectMapper()
            .readTree(SharedData.path("standards/lrmer.json").toFile())
            .get("@graph")) {
      Resource subject =
          definitions
              .createResource(element.get("@id").asText())
              .addProperty(RDF.type, RDFS.Resource);
      for (Property property : List.of(RDFS.domain, RDFS.range, RDFS.subClassOf)) {
        element
            .path(property.getLocalName())
            .findValuesAsText("@id")
            .forEach(iri -> subject.addProperty(property, definitions.createResource(iri)));
      }
    }
  }
}
