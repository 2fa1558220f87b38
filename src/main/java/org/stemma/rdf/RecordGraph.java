package org.stemma.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.stemma.model.StemmaException;
import org.stemma.source.SourceRecord;
import org.stemma.source.Syntax;

/** The statements of one record, and the node that it is about. Stored as canonical N-Triples. */
final class RecordGraph implements Graph {
  private static final String HEADING = "# About ";
  private static final int LABELLING_ROUNDS = 6;

  private final Term root;
  private final Set<String> keys = new HashSet<>();
  private final Map<List<Object>, Findings.Finding> findings = new HashMap<>();
  private final Map<Term, List<Triple>> bySubject = new HashMap<>();
  private final Map<Term, List<Triple>> byObject = new HashMap<>();

  RecordGraph(Term root, Collection<Triple> triples) {
    this.root = root;
    for (Triple triple : triples) {
      keys.add(triple.property().key());
      bySubject.computeIfAbsent(triple.subject(), t -> new ArrayList<>()).add(triple);
      byObject.computeIfAbsent(triple.object(), t -> new ArrayList<>()).add(triple);
    }
  }

  static RecordGraph of(SourceRecord record) {
    List<String> lines = List.of(new String(record.content(), UTF_8).split("\n"));
    if (!lines.get(0).startsWith(HEADING)) {
      throw new StemmaException("The stored linked-data record is damaged.");
    }
    List<Triple> triples =
        lines.stream()
            .skip(1)
            .map(line -> line.substring(0, line.length() - 2).split(" ", 3))
            .map(
                t ->
                    new Triple(
                        Term.parse(t[0]),
                        Vocabulary.name(Term.parse(t[1]).text()),
                        Term.parse(t[2])))
            .toList();
    return new RecordGraph(Term.parse(lines.get(0).substring(HEADING.length())), triples);
  }

  Term root() {
    return root;
  }

  @Override
  public boolean uses(String key) {
    return keys.contains(key);
  }

  @Override
  public List<Triple> from(Term subject) {
    return bySubject.getOrDefault(subject, List.of());
  }

  @Override
  public List<Triple> from(Term subject, String key) {
    return Triple.withKey(from(subject), key);
  }

  @Override
  public List<Triple> to(Term object, String key, boolean inverse) {
    return Triple.withKey(byObject.getOrDefault(object, List.of()), key).stream()
        .filter(t -> t.property().inverse() == inverse)
        .toList();
  }

  @Override
  public Findings.Finding recall(Term node, Object question, Supplier<Findings.Finding> search) {
    List<Object> key = List.of(node, question);
    if (!findings.containsKey(key)) {
      findings.put(key, search.get());
    }
    return requireNonNull(findings.get(key));
  }

  /** The same bytes whatever the syntax, the order and the blank nodes' labels in the file were. */
  SourceRecord stored() {
    Map<Term, Term> labels = blankLabels();
    String body =
        bySubject.values().stream()
            .flatMap(List::stream)
            .map(
                t ->
                    new Triple(
                        labels.getOrDefault(t.subject(), t.subject()),
                        t.property(),
                        labels.getOrDefault(t.object(), t.object())))
            .map(t -> t.written() + "\n")
            .sorted()
            .distinct()
            .collect(joining());
    return new SourceRecord(
        Syntax.RDF,
        (HEADING + labels.getOrDefault(root, root).written() + "\n" + body).getBytes(UTF_8));
  }

  static String digest(String text) {
    return DigestUtils.sha256Hex(text).substring(0, 24);
  }

  /** Labels each blank node by what surrounds it; those that look alike are numbered as well. */
  private Map<Term, Term> blankLabels() {
    List<Term> blanks =
        Stream.concat(bySubject.keySet().stream(), byObject.keySet().stream())
            .filter(Term::isBlank)
            .distinct()
            .toList();
    Map<Term, String> looks = blanks.stream().collect(toMap(b -> b, b -> ""));
    for (int round = 0; round < LABELLING_ROUNDS; round++) {
      Map<Term, String> before = looks;
      looks = blanks.stream().collect(toMap(b -> b, b -> look(b, before)));
    }
    Map<String, Integer> seen = new HashMap<>();
    Map<Term, Term> labels = new HashMap<>();
    looks.forEach(
        (blank, look) ->
            labels.put(blank, Term.blank("b" + look + seen.merge(look, 1, Integer::sum))));
    return labels;
  }

  private String look(Term blank, Map<Term, String> looks) {
    Stream<String> out =
        from(blank).stream()
            .map(
                t ->
                    t.property().iri()
                        + ">"
                        + looks.getOrDefault(t.object(), t.object().written()));
    Stream<String> in =
        byObject.getOrDefault(blank, List.of()).stream()
            .map(
                t ->
                    t.property().iri()
                        + "<"
                        + looks.getOrDefault(t.subject(), t.subject().written()));
    return digest(Stream.concat(out, in).sorted().collect(joining("\n")));
  }
}
