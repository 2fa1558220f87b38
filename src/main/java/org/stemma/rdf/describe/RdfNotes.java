package org.stemma.rdf.describe;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.model.Attribute;
import org.stemma.model.Classification;
import org.stemma.model.Statement;
import org.stemma.rdf.crosswalk.Category;
import org.stemma.rdf.crosswalk.LabelledNote;
import org.stemma.rdf.crosswalk.Resource;
import org.stemma.rdf.graph.Namespaces;
import org.stemma.rdf.graph.RdfTerm;
import org.stemma.text.Languages;

/** Statements, class numbers and languages, which are read alike at every level. */
final class RdfNotes {
  private RdfNotes() {}

  /** What the rows named after an attribute give for a kind of node, then its notes. */
  static List<Statement> of(Resource node, String kind) {
    List<Statement> statements = new ArrayList<>();
    for (Attribute attribute : Resource.mapped(kind, Attribute.class)) {
      String fact = kind + "." + attribute.code();
      if (attribute != Attribute.EDITION) {
        node.all(fact).stream()
            .map(value -> attribute == Attribute.KEY ? key(value) : lines(value, attribute))
            .filter(t -> !t.isEmpty())
            .forEach(text -> statements.add(Statement.of(attribute, text)));
      }
    }
    node.all("any.note", kind + ".transcription").stream()
        .filter(n -> n.term().isLiteral())
        .map(Resource::text)
        .filter(t -> !t.isEmpty())
        .forEach(note -> statements.add(LabelledNote.read(note, Attribute.NOTE)));
    List<String> notes = Statement.values(statements, Attribute.NOTE);
    // DOREMUS repeats a part of its note on the premiere and the publication.
    return statements.stream()
        .filter(
            s ->
                !kind.equals("version")
                    || s.attribute() != Attribute.HISTORY
                    || notes.stream().noneMatch(note -> note.contains(s.value())))
        .distinct()
        .toList();
  }

  static List<Classification> classifications(Resource node) {
    return node.all("any.identifier").stream()
        .flatMap(
            n ->
                n.detail("type").stream()
                    .flatMap(t -> Category.CLASS_NUMBER.parse(t.term()).stream())
                    .map(s -> new Classification(s, n.text())))
        .toList();
  }

  static List<String> languages(List<Resource> values) {
    return values.stream()
        .flatMap(
            v ->
                Namespaces.localName(v.term(), "language")
                    .flatMap(Languages::normalise)
                    .or(() -> Languages.code(v.text()))
                    .or(() -> Languages.code(v.term().localName()))
                    .stream())
        .distinct()
        .toList();
  }

  /** Museums give each measurement a line of its own. */
  private static String lines(Resource value, Attribute attribute) {
    if (attribute != Attribute.DIMENSIONS) {
      return value.text();
    }
    return value.labels().stream()
        .limit(1)
        .flatMap(l -> l.text().lines())
        .map(line -> Resource.plain(RdfTerm.literal(line)))
        .filter(l -> !l.isEmpty())
        .collect(joining("; "));
  }

  /** DOREMUS's keys have no labels in a file, but say what they are: "fxm" is F sharp minor. */
  private static String key(Resource value) {
    Matcher code =
        Pattern.compile(".*/vocabulary/key/([a-g])([xb]?)(m?)").matcher(value.term().text());
    String named = value.text().isEmpty() ? value.first("entity.plain-name") : value.text();
    if (!named.isEmpty() || !code.matches()) {
      return named;
    }
    return code.group(1).toUpperCase(Locale.ROOT)
        + Map.of("x", " sharp", "b", " flat", "", "").get(code.group(2))
        + (code.group(3).isEmpty() ? " major" : " minor");
  }
}
