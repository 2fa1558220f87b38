package org.stemma.rdf.describe;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.model.Description;
import org.stemma.rdf.crosswalk.Resource;
import org.stemma.rdf.graph.Triple;

/** Decides which nodes of a graph are records, and describes them. */
@Internal
public final class RecordNodes {
  /** The classes whose members may be records. */
  public static final Set<String> CLASSES =
      Resource.classesOf(
          List.of(
              "edition.class",
              "version.class",
              "work.class",
              "object.class",
              "entity.class",
              "entity.agent",
              "entity.person",
              "entity.family",
              "entity.body"));

  private RecordNodes() {}

  /** Empty where the node is described as a part of another record, or only mentioned. */
  public static Optional<Description> describe(Resource node) {
    if (node.is("edition.class")) {
      return RdfReferences.isNotHeld(node) || isMention(node)
          ? Optional.empty()
          : Optional.of(EditionRecord.ofManifestation(node));
    }
    if (node.is("version.class")) {
      return version(node);
    }
    if (node.is("object.class") && !node.is("copy.edition")) {
      return object(node);
    }
    if (node.is("work.class") && RdfHeadings.declaredKind(node).isEmpty()) {
      return WorkRecord.of(node).map(Description.class::cast);
    }
    return EntityRecord.of(node).map(Description.class::cast);
  }

  /** Whether the node is an object of which the file gives no more than a label. */
  public static boolean isMentionedObject(Resource node) {
    return node.is("object.class") && isMention(node);
  }

  private static Optional<Description> version(Resource node) {
    boolean embodied = node.is("version.edition");
    if (embodied
        || node.is("version.layout")
        || RdfReferences.isNotHeld(node)
        || RdfVersion.of(node).workTitles().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(EditionRecord.ofExpression(node));
  }

  private static Optional<Description> object(Resource node) {
    boolean nameless =
        node.is("object.whole") && !node.is("any.title") && !node.is("object.accession-number");
    return nameless || isMention(node)
        ? Optional.empty()
        : Optional.of(new MuseumObject(node).describe());
  }

  private static boolean isMention(Resource node) {
    Optional<Triple> more =
        node.graph().from(node.term()).stream()
            .filter(t -> !Set.of("rdf:type", "rdfs:label").contains(t.property().key()))
            .findAny();
    return more.isEmpty()
        && !node.is("edition.version")
        && !node.is("object.credit")
        && !node.is("any.title")
        && !node.is("object.date");
  }
}
