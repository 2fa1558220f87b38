package org.stemma.rdf.parse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.rdf.crosswalk.Resource;
import org.stemma.rdf.graph.BadLinkedData;
import org.stemma.rdf.graph.Graph;
import org.stemma.rdf.graph.Namespaces;
import org.stemma.rdf.graph.RdfTerm;
import org.stemma.rdf.graph.RecordTooLarge;
import org.stemma.rdf.graph.SharedNodeCache;
import org.stemma.rdf.graph.Triple;

/** One file's statements in a scratch database, so that the file need not fit in memory. */
@Internal
public final class TripleSpool implements Graph, AutoCloseable {
  static final int MAX_PROPERTIES = 10_000;
  private static final int BATCH = 5_000;

  private static final int LONGEST_REPEAT = 200;

  /** A node with more statements, such as a type that lists its members, is asked by property. */
  private static final int HUB = 200;

  private static final String INSERT = "INSERT INTO triple VALUES(?, ?, ?, ?, ?)";
  private static final String SELECT = "SELECT rowid, s, p, o FROM triple";

  /** The statements with one property, from a node or to it. */
  private record Question(RdfTerm node, int property, boolean from) {}

  private final Connection db;
  private final Map<String, PreparedStatement> prepared = new HashMap<>();
  private final List<Namespaces.Name> properties = new ArrayList<>();
  private final Map<String, Integer> propertyNumbers = new HashMap<>();
  private final Map<String, List<Integer>> numbersByKey = new HashMap<>();
  private final Cache<Object, List<Triple>> recent =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(SharedNodeCache.CACHE_BYTES)
          .<Object, List<Triple>>weigher((key, triples) -> Triple.weight(triples))
          .build();
  private final SharedNodeCache findings = new SharedNodeCache();
  private final BitSet askedBackwards = new BitSet();

  /** Generated files repeat their vocabulary's statements with every object. */
  private final @Nullable Triple[] justAdded = new Triple[1 << 15];

  private @Nullable RdfTerm lastAsked;
  private List<Triple> lastAnswer = List.of();
  private int size;

  public TripleSpool(Path file) {
    try {
      db = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
    } catch (SQLException e) {
      throw failure(e);
    }
    execute(
        "PRAGMA journal_mode = OFF",
        "PRAGMA synchronous = OFF",
        "PRAGMA locking_mode = EXCLUSIVE",
        "PRAGMA cache_size = -32000",
        "CREATE TABLE triple(s_hash INTEGER, p INTEGER, o_hash INTEGER, s TEXT, o TEXT)",
        "BEGIN");
  }

  void add(RdfTerm subject, String property, RdfTerm object) {
    int number = propertyNumbers.computeIfAbsent(property, this::register);
    Triple triple = new Triple(subject, properties.get(number), object);
    int slot = triple.hashCode() & (justAdded.length - 1);
    if (triple.equals(justAdded[slot])) {
      return;
    }
    if (subject.text().length() + object.text().length() < LONGEST_REPEAT) {
      justAdded[slot] = triple;
    }
    try {
      PreparedStatement insert = statement(INSERT);
      insert.setLong(1, hash(subject));
      insert.setInt(2, number);
      insert.setObject(3, object.isLiteral() || !askedBackwards.get(number) ? null : hash(object));
      insert.setString(4, subject.written());
      insert.setString(5, object.written());
      insert.addBatch();
      if (++size % BATCH == 0) {
        insert.executeBatch();
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** Ends adding, and makes the statements ready to be looked up. */
  public void index() {
    try {
      Arrays.fill(justAdded, null);
      statement(INSERT).executeBatch();
    } catch (SQLException e) {
      throw failure(e);
    }
    execute(
        "CREATE INDEX by_subject ON triple(s_hash, p)",
        "CREATE INDEX by_object ON triple(o_hash, p) WHERE o_hash IS NOT NULL",
        "COMMIT",
        "BEGIN");
  }

  int size() {
    return size;
  }

  /** Visits the property and the row of every statement, repeats included. */
  void scan(ObjIntConsumer<Namespaces.Name> visitor) {
    try (ResultSet rows = statement("SELECT p, rowid FROM triple").executeQuery()) {
      while (rows.next()) {
        visitor.accept(properties.get(rows.getInt(1)), rows.getInt(2));
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** Visits the statements of rdf:type in the order of the file, repeats included. */
  void types(Consumer<Triple> visitor) {
    query(
        SELECT + " WHERE p = ?",
        visitor,
        propertyNumbers.getOrDefault(Namespaces.expand("rdf:type"), -1));
  }

  @Override
  public boolean uses(String key) {
    return numbersByKey.containsKey(key);
  }

  @Override
  public List<Triple> from(RdfTerm subject) {
    List<Triple> some = some(subject);
    return some.size() < HUB
        ? some
        : select(t -> t.subject().equals(subject), SELECT + " WHERE s_hash = ?", hash(subject));
  }

  @Override
  public List<Triple> from(RdfTerm subject, String key) {
    List<Triple> some = some(subject);
    if (some.size() < HUB) {
      return Triple.withKey(some, key);
    }
    List<Triple> found = new ArrayList<>();
    for (int number : numbersByKey.getOrDefault(key, List.of())) {
      found.addAll(
          recent.get(
              new Question(subject, number, true),
              q ->
                  select(
                      t -> t.subject().equals(subject),
                      SELECT + " WHERE s_hash = ? AND p = ?",
                      hash(subject),
                      number)));
    }
    return found;
  }

  /** All of the subject's statements. If it has very many, only enough to show that are read. */
  private List<Triple> some(RdfTerm subject) {
    // Routes ask one node many things in a row.
    if (!subject.equals(lastAsked)) {
      lastAnswer =
          recent.get(
              subject,
              s -> {
                List<Triple> some =
                    select(t -> true, SELECT + " WHERE s_hash = ? LIMIT " + HUB, hash(subject));
                return some.size() == HUB
                    ? some
                    : some.stream().filter(t -> t.subject().equals(subject)).toList();
              });
      lastAsked = subject;
    }
    return lastAnswer;
  }

  @Override
  public List<Triple> to(RdfTerm object, String key, boolean inverse) {
    List<Triple> found = new ArrayList<>();
    for (int number : numbersByKey.getOrDefault(key, List.of())) {
      if (properties.get(number).inverse() == inverse) {
        found.addAll(
            recent.get(
                new Question(object, number, false),
                k ->
                    select(
                        t -> t.object().equals(object),
                        SELECT + " WHERE o_hash = ? AND p = ?",
                        hash(object),
                        number)));
      }
    }
    return found;
  }

  @Override
  public SharedNodeCache.Finding recall(
      RdfTerm node, Object question, Supplier<SharedNodeCache.Finding> search) {
    return findings.of(node, question, search);
  }

  @Override
  public void close() {
    try {
      db.close();
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  private List<Triple> select(Predicate<Triple> test, String sql, long... values) {
    List<Triple> found = new ArrayList<>();
    query(
        sql,
        triple -> {
          if (test.test(triple)) {
            found.add(triple);
          }
          if (found.size() > RecordTooLarge.MAX_STATEMENTS) {
            throw new RecordTooLarge();
          }
        },
        values);
    return found;
  }

  private void query(String sql, Consumer<Triple> visitor, long... values) {
    try {
      PreparedStatement query = statement(sql);
      for (int i = 0; i < values.length; i++) {
        query.setLong(i + 1, values[i]);
      }
      try (ResultSet rows = query.executeQuery()) {
        RdfTerm subject = null;
        while (rows.next()) {
          RdfTerm next = RdfTerm.parse(rows.getString(2));
          subject = subject != null && subject.equals(next) ? subject : next;
          visitor.accept(
              new Triple(
                  subject,
                  properties.get(rows.getInt(3)),
                  RdfTerm.parse(rows.getString(4)),
                  rows.getInt(1)));
        }
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  private int register(String iri) {
    if (properties.size() == MAX_PROPERTIES) {
      throw new BadLinkedData("it uses more than " + MAX_PROPERTIES + " different properties", 0);
    }
    Namespaces.Name name = Namespaces.name(iri);
    numbersByKey.computeIfAbsent(name.key(), k -> new ArrayList<>()).add(properties.size());
    askedBackwards.set(properties.size(), Resource.followsBackwards(name));
    properties.add(name);
    return properties.size() - 1;
  }

  private PreparedStatement statement(String sql) throws SQLException {
    PreparedStatement statement = prepared.get(sql);
    if (statement == null) {
      statement = db.prepareStatement(sql);
      prepared.put(sql, statement);
    }
    return statement;
  }

  private void execute(String... statements) {
    try (java.sql.Statement statement = db.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** Keeps the indexes small. Rows are checked against the term, so a collision costs only time. */
  private static long hash(RdfTerm term) {
    long hash = 0;
    for (int i = 0; i < term.text().length(); i++) {
      hash = (hash ^ term.text().charAt(i)) * 0x100000001b3L;
    }
    return hash;
  }

  /** A full disk is no fault of the file, and so must not pass for a rejected record. */
  private static UncheckedIOException failure(SQLException e) {
    return new UncheckedIOException(
        new IOException(
            "its statements cannot be kept in the scratch folder: " + e.getMessage(), e));
  }
}
