package org.stemma.rdf.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.stemma.annotation.Internal;
import org.stemma.model.Description;
import org.stemma.model.EditionDescription;
import org.stemma.rdf.crosswalk.Resource;
import org.stemma.rdf.describe.RecordNodes;
import org.stemma.rdf.graph.BadLinkedData;
import org.stemma.rdf.graph.Namespaces;
import org.stemma.rdf.graph.RdfTerm;
import org.stemma.rdf.graph.RecordGraph;
import org.stemma.rdf.graph.RecordTooLarge;
import org.stemma.rdf.graph.Triple;
import org.stemma.source.Position;
import org.stemma.source.Reading;
import org.stemma.source.RecordKind;
import org.stemma.source.SourceRecord;

/** Cuts a file's statements into records, and counts those that no record uses. */
@Internal
public final class RecordExtraction {
  private static final int NAMED_PROPERTIES = 8;
  private static final int FEW_RECORDS = 10;

  private final TripleSpool spool;
  private final String file;
  private final Consumer<Reading> sink;
  private final BitSet mapped = new BitSet();
  private long records;
  private long mentions;

  public RecordExtraction(TripleSpool spool, String file, Consumer<Reading> sink) {
    this.spool = spool;
    this.file = file;
    this.sink = sink;
  }

  public void run() {
    spool.types(
        type -> {
          if (isCandidate(type)) {
            offer(type);
          }
        });
    if (records == 0 && spool.size() > 0) {
      throw new BadLinkedData(
          "none of its "
              + spool.size()
              + " statements describes an object, edition or person in CIDOC CRM, Linked Art, FRBRoo, LRMoo or lrmer",
          0);
    }
    if (mentions > 0) {
      remark("objects that are only mentioned, and so not taken", mentions);
    }
    reportUnmapped();
  }

  private static boolean isCandidate(Triple triple) {
    return triple.property().key().equals("rdf:type")
        && triple.object().kind() == RdfTerm.Kind.IRI
        && RecordNodes.CLASSES.contains(Namespaces.name(triple.object().text()).key());
  }

  private void offer(Triple type) {
    Resource node = Resource.root(spool, type.subject());
    try {
      // A node with several classes is taken only at the first of them, so that there is no need to
      // remember which nodes have been seen.
      if (spool.from(node.term(), "rdf:type").stream()
          .anyMatch(t -> isCandidate(t) && t.row() < type.row())) {
        return;
      }
      Optional<Description> description = RecordNodes.describe(node);
      if (description.isPresent()) {
        sink.accept(
            taken(
                node,
                description.get() instanceof EditionDescription
                    ? RecordKind.BIBLIOGRAPHIC
                    : RecordKind.AUTHORITY));
      } else if (RecordNodes.isMentionedObject(node)) {
        mentions++;
      }
    } catch (RecordTooLarge e) {
      sink.accept(
          new Reading.Rejected(
              new Position(file, ++records, node.id()),
              requireNonNull(e.getMessage()),
              (type.written() + "\n").getBytes(UTF_8)));
    }
  }

  private Reading taken(Resource node, RecordKind kind) {
    node.trail().forEach(triple -> mapped.set(triple.row()));
    Set<Triple> content = new HashSet<>(node.trail());
    content.addAll(ownStatements(node.term()));
    SourceRecord record = new RecordGraph(node.term(), content).stored();
    String id =
        node.term().isBlank() ? RecordGraph.digest(new String(record.content(), UTF_8)) : node.id();
    return new Reading.Taken(
        new Position(file, ++records, id), kind, "", id, record, new byte[0], List.of());
  }

  /** All that is said of the node and of what exists only under it, mapped or not. */
  private List<Triple> ownStatements(RdfTerm root) {
    List<Triple> own = new ArrayList<>();
    Set<RdfTerm> seen = new HashSet<>(Set.of(root));
    Deque<RdfTerm> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      for (Triple triple : spool.from(waiting.pop())) {
        own.add(triple);
        RdfTerm next = triple.object();
        boolean under =
            next.isBlank()
                || (!next.isLiteral()
                    && (next.text().startsWith(root.text() + "/")
                        || next.text().startsWith(root.text() + "#")));
        if (under && seen.add(next)) {
          waiting.add(next);
        }
      }
      if (own.size() > RecordTooLarge.MAX_STATEMENTS) {
        throw new RecordTooLarge();
      }
    }
    return own;
  }

  private void reportUnmapped() {
    Map<String, Long> counts = new TreeMap<>();
    spool.scan(
        (property, row) -> {
          // Classes and labels of events and the like say nothing that their other statements do
          // not.
          boolean telling =
              !property.key().equals("rdf:type") && !property.key().equals("rdfs:label");
          if (telling && !mapped.get(row)) {
            counts.merge(property.shown(), 1L, Long::sum);
          }
        });
    List<Map.Entry<String, Long>> commonest =
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .toList();
    commonest.stream()
        .limit(NAMED_PROPERTIES)
        .forEach(e -> remark("statements not mapped: " + e.getKey(), e.getValue()));
    long rest = commonest.stream().skip(NAMED_PROPERTIES).mapToLong(Map.Entry::getValue).sum();
    if (rest > 0) {
      remark("statements not mapped: other properties", rest);
    }
  }

  /** Linked Art comes as a file for each object, so small files are counted by their folder. */
  private void remark(String text, long count) {
    boolean small = records <= FEW_RECORDS && file.contains("/");
    sink.accept(
        new Reading.Remark(
            small ? file.substring(0, file.lastIndexOf('/') + 1) : file, text, count));
  }
}
