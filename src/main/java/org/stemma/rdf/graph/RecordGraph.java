package org.stemma.rdf.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.stemma.annotation.Internal;
import org.stemma.model.StemmaException;
import org.stemma.source.SourceRecord;
import org.stemma.source.Syntax;

/** The statements of one record, and the node that it is about. Stored as canonical N-Triples. */
@Internal
public final class RecordGraph implements Graph {
  private static final String HEADING = "# About ";
  private static final int LABELLING_ROUNDS = 6;

  private final RdfTerm root;
  private final Set<String> keys = new HashSet<>();
  private final Map<List<Object>, SharedNodeCache.Finding> findings = new HashMap<>();
  private final Map<RdfTerm, List<Triple>> bySubject = new HashMap<>();
  private final Map<RdfTerm, List<Triple>> byObject = new HashMap<>();

  public RecordGraph(RdfTerm root, Collection<Triple> triples) {
    this.root = root;
    for (Triple triple : triples) {
      keys.add(triple.property().key());
      bySubject.computeIfAbsent(triple.subject(), t -> new ArrayList<>()).add(triple);
      byObject.computeIfAbsent(triple.object(), t -> new ArrayList<>()).add(triple);
    }
  }

  public static RecordGraph of(SourceRecord record) {
    Iterator<String> lines =
        new BufferedReader(new InputStreamReader(new ByteArrayInputStream(record.content()), UTF_8))
            .lines()
            .iterator();
    String heading = lines.hasNext() ? lines.next() : "";
    if (!heading.startsWith(HEADING)) {
      throw new StemmaException("The stored linked-data record is damaged.");
    }
    Map<String, RdfTerm> terms = new HashMap<>();
    Map<String, Namespaces.Name> names = new HashMap<>();
    List<Triple> triples = new ArrayList<>();
    lines.forEachRemaining(
        line -> {
          int first = line.indexOf(' ');
          int second = line.indexOf(' ', first + 1);
          triples.add(
              new Triple(
                  terms.computeIfAbsent(line.substring(0, first), RdfTerm::parse),
                  names.computeIfAbsent(line.substring(first + 2, second - 1), Namespaces::name),
                  terms.computeIfAbsent(
                      line.substring(second + 1, line.length() - 2), RdfTerm::parse)));
        });
    return new RecordGraph(RdfTerm.parse(heading.substring(HEADING.length())), triples);
  }

  public RdfTerm root() {
    return root;
  }

  @Override
  public boolean uses(String key) {
    return keys.contains(key);
  }

  @Override
  public List<Triple> from(RdfTerm subject) {
    return bySubject.getOrDefault(subject, List.of());
  }

  @Override
  public List<Triple> from(RdfTerm subject, String key) {
    return Triple.withKey(from(subject), key);
  }

  @Override
  public List<Triple> to(RdfTerm object, String key, boolean inverse) {
    return Triple.withKey(byObject.getOrDefault(object, List.of()), key).stream()
        .filter(t -> t.property().inverse() == inverse)
        .toList();
  }

  @Override
  public SharedNodeCache.Finding recall(
      RdfTerm node, Object question, Supplier<SharedNodeCache.Finding> search) {
    List<Object> key = List.of(node, question);
    if (!findings.containsKey(key)) {
      findings.put(key, search.get());
    }
    return requireNonNull(findings.get(key));
  }

  /** The same bytes whatever the syntax, the order and the blank nodes' labels in the file were. */
  public SourceRecord stored() {
    Map<RdfTerm, RdfTerm> labels = blankLabels();
    List<byte[]> lines =
        Stream.concat(
                Stream.of(
                    (HEADING + labels.getOrDefault(root, root).written() + "\n").getBytes(UTF_8)),
                bySubject.values().stream()
                    .flatMap(List::stream)
                    .map(
                        t ->
                            new Triple(
                                labels.getOrDefault(t.subject(), t.subject()),
                                t.property(),
                                labels.getOrDefault(t.object(), t.object())))
                    .distinct()
                    .map(t -> (t.written() + "\n").getBytes(UTF_8))
                    .sorted(Arrays::compareUnsigned))
            .toList();
    // A serial with thousands of copies is megabytes long, so it is copied no more than once.
    ByteBuffer content = ByteBuffer.allocate(lines.stream().mapToInt(line -> line.length).sum());
    lines.forEach(content::put);
    return new SourceRecord(Syntax.RDF, content.array());
  }

  public static String digest(String text) {
    return DigestUtils.sha256Hex(text).substring(0, 24);
  }

  /** Labels each blank node by what surrounds it; those that look alike are numbered as well. */
  private Map<RdfTerm, RdfTerm> blankLabels() {
    List<RdfTerm> blanks =
        Stream.concat(bySubject.keySet().stream(), byObject.keySet().stream())
            .filter(RdfTerm::isBlank)
            .distinct()
            .toList();
    Map<RdfTerm, String> looks = blanks.stream().collect(toMap(b -> b, b -> ""));
    for (int round = 0; round < LABELLING_ROUNDS; round++) {
      Map<RdfTerm, String> before = looks;
      looks = blanks.stream().collect(toMap(b -> b, b -> look(b, before)));
    }
    Map<String, Integer> seen = new HashMap<>();
    Map<RdfTerm, RdfTerm> labels = new HashMap<>();
    looks.forEach(
        (blank, look) ->
            labels.put(blank, RdfTerm.blank("b" + look + seen.merge(look, 1, Integer::sum))));
    return labels;
  }

  private String look(RdfTerm blank, Map<RdfTerm, String> looks) {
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
