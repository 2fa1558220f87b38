package org.stemma.rdf.crosswalk;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Comparator.naturalOrder;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.model.Coded;
import org.stemma.rdf.graph.Graph;
import org.stemma.rdf.graph.Namespaces;
import org.stemma.rdf.graph.RdfTerm;
import org.stemma.rdf.graph.RecordTooLarge;
import org.stemma.rdf.graph.SharedNodeCache;
import org.stemma.rdf.graph.Triple;

/**
 * A node whose facts are found by following the routes of the crosswalk.
 *
 * <p>Every statement on a route that leads to a value is added to a list, the trail. A route never
 * tests that a statement is absent, so the trail alone gives the same answers as the whole graph,
 * and can be stored in its place.
 *
 * @param details what the route that led here found on the way, such as a role
 */
@Internal
public record Resource(
    Graph graph, Set<Triple> trail, RdfTerm term, Map<String, List<RdfTerm>> details) {
  private static final Crosswalk CROSSWALK = Crosswalk.incoming();
  private static final Map<List<Object>, List<?>> MAPPED = new ConcurrentHashMap<>();
  private static final Pattern MARKUP = Pattern.compile("(?i)</?(?:i|b|u|em|strong|sup|sub|span)>");
  private static final Pattern BREAK = Pattern.compile("(?i)<(?:br ?/?|/?p)>");
  private static final Pattern SPACE = Pattern.compile("[\\p{Z}\\p{Cc}]+");
  private static final Comparator<RdfTerm> BY_LANGUAGE =
      comparingInt(t -> t.language().isEmpty() ? 0 : t.language().startsWith("en") ? 1 : 2);

  public static Resource root(Graph graph, RdfTerm term) {
    return new Resource(graph, new HashSet<>(), term, Map.of());
  }

  /** The classes, by key, that the routes of these facts ask for. */
  public static Set<String> classesOf(List<String> facts) {
    return facts.stream()
        .flatMap(f -> CROSSWALK.routes(f).stream())
        .map(r -> r.steps().get(0))
        .flatMap(
            s -> s instanceof Route.Require require ? require.values().stream() : Stream.empty())
        .map(Namespaces.Name::key)
        .collect(toSet());
  }

  /** Whether any route goes along this form of a property from its object to its subject. */
  public static boolean followsBackwards(Namespaces.Name property) {
    return CROSSWALK.all().values().stream()
        .flatMap(List::stream)
        .flatMap(Route::arcs)
        .anyMatch(
            arc ->
                arc.property().key().equals(property.key())
                    && arc.backward() != property.inverse());
  }

  /** The few attributes or relations for which a kind of node has rows. */
  public static <E extends Enum<E> & Coded> List<E> mapped(String kind, Class<E> type) {
    return MAPPED
        .computeIfAbsent(
            List.of(kind, type),
            key ->
                Arrays.stream(type.getEnumConstants())
                    .filter(e -> !CROSSWALK.routes(kind + "." + e.code()).isEmpty())
                    .toList())
        .stream()
        .map(type::cast)
        .toList();
  }

  /**
   * The values of some facts, in the order of the rows. A value comes once for each set of details.
   */
  public List<Resource> all(String... facts) {
    return all(value -> true, facts);
  }

  /** The values of one type. The others stay out of the trail, and so out of the record. */
  public List<Resource> typed(RdfTerm type, String fact) {
    String key = Namespaces.name(type.text()).key();
    return all(value -> value.hasType(key), fact);
  }

  private List<Resource> all(Predicate<Resource> wanted, String... facts) {
    List<Resource> found = new ArrayList<>();
    for (String fact : facts) {
      for (Route route : CROSSWALK.routes(fact)) {
        walk(route.steps(), 0, term, List.of(), Map.of(), new Search(wanted, found));
      }
    }
    if (found.size() < 2) {
      return found;
    }
    Set<List<Object>> seen = new HashSet<>();
    return found.stream().filter(r -> seen.add(List.of(r.term, r.details))).toList();
  }

  /** Computes a value from this node alone, and caches it for other records that share the node. */
  @SuppressWarnings("unchecked")
  public // One question always has one type of answer.
  <T> T once(Object question, Function<Resource, T> answer) {
    SharedNodeCache.Finding finding =
        graph.recall(
            term,
            question,
            () -> {
              Resource alone = root(graph, term);
              return new SharedNodeCache.Finding(answer.apply(alone), List.copyOf(alone.trail));
            });
    trail.addAll(finding.trail());
    return (T) finding.value();
  }

  /** As {@link #all}, but each node once, and no literals. */
  public List<Resource> nodes(String... facts) {
    Set<RdfTerm> seen = new HashSet<>();
    return all(facts).stream().filter(r -> !r.term.isLiteral() && seen.add(r.term)).toList();
  }

  public boolean is(String fact) {
    return !all(fact).isEmpty();
  }

  public List<String> texts(String... facts) {
    return all(facts).stream().map(Resource::text).filter(t -> !t.isEmpty()).distinct().toList();
  }

  public String first(String... facts) {
    return texts(facts).stream().findFirst().orElse("");
  }

  /** The node's name or content as plain text on one line, or the empty string. */
  public String text() {
    return labels().stream().findFirst().map(Resource::plain).orElse("");
  }

  /** The literals that could be the node's text, those in the best language first. */
  public List<RdfTerm> labels() {
    if (term.isLiteral()) {
      return List.of(term);
    }
    for (Route route : CROSSWALK.routes("any.text")) {
      List<RdfTerm> found =
          along(route).stream()
              .map(Resource::term)
              .filter(t -> t.isLiteral() && !t.text().isBlank())
              .sorted(BY_LANGUAGE.thenComparing(naturalOrder()))
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  public static String plain(RdfTerm literal) {
    String text =
        literal.text().indexOf('<') < 0
            ? literal.text()
            : BREAK.matcher(MARKUP.matcher(literal.text()).replaceAll("")).replaceAll(" ");
    return SPACE.matcher(text).replaceAll(" ").strip();
  }

  public List<Resource> detail(String name) {
    return details.getOrDefault(name, List.of()).stream()
        .map(t -> new Resource(graph, trail, t, Map.of()))
        .toList();
  }

  public String detailText(String name) {
    return detail(name).stream().map(Resource::text).findFirst().orElse("");
  }

  /** Whether the route found one of these types, each given with its prefix. */
  public boolean hasType(String... keys) {
    return detail("type").stream().anyMatch(type -> type.isOneOf(keys));
  }

  public boolean isOneOf(String... keys) {
    return term.kind() == RdfTerm.Kind.IRI
        && Arrays.asList(keys).contains(Namespaces.name(term.text()).key());
  }

  public <E extends Enum<E> & Coded> Optional<E> type(Category<E> category) {
    return detail("type").stream().flatMap(type -> type.as(category).stream()).findFirst();
  }

  /** The category that this node is, or, if it is not one of Stemma's, that its label names. */
  public <E extends Enum<E> & Coded> Optional<E> as(Category<E> category) {
    return isOwnTerm() ? category.parse(term) : category.named(text());
  }

  public boolean isOwnTerm() {
    return Namespaces.localName(term, "term").isPresent();
  }

  /** A lasting identifier for the node: its IRI, or else its label in the record. */
  public String id() {
    return term.isBlank() ? term.written() : term.text();
  }

  private List<Resource> along(Route route) {
    List<Resource> found = new ArrayList<>();
    walk(route.steps(), 0, term, List.of(), Map.of(), new Search(value -> true, found));
    return found;
  }

  private record Search(Predicate<Resource> wanted, List<Resource> found) {}

  private void walk(
      List<Route.Step> steps,
      int at,
      RdfTerm here,
      List<Triple> used,
      Map<String, List<RdfTerm>> bound,
      Search search) {
    if (at == steps.size()) {
      Resource value = new Resource(graph, trail, here, bound);
      if (search.wanted.test(value)) {
        trail.addAll(used);
        search.found.add(value);
      }
      if (trail.size() > RecordTooLarge.MAX_STATEMENTS
          || search.found.size() > RecordTooLarge.MAX_STATEMENTS) {
        throw new RecordTooLarge();
      }
      return;
    }
    Route.Step step = steps.get(at);
    if (step instanceof Route.Follow follow) {
      neighbours(here, follow.arcs())
          .forEach((there, ways) -> walk(steps, at + 1, there, plus(used, ways), bound, search));
    } else if (step instanceof Route.Require require) {
      List<Triple> proof = new ArrayList<>();
      neighbours(here, require.arcs())
          .forEach(
              (value, ways) -> {
                String key =
                    value.kind() == RdfTerm.Kind.IRI ? Namespaces.name(value.text()).key() : "";
                if (require.values().stream().anyMatch(v -> v.key().equals(key))) {
                  proof.addAll(ways);
                }
              });
      if (!proof.isEmpty()) {
        walk(steps, at + 1, here, plus(used, proof), bound, search);
      }
    } else if (step instanceof Route.Bind bind) {
      Map<RdfTerm, List<Triple>> values = neighbours(here, bind.arcs());
      walk(
          steps,
          at + 1,
          here,
          plus(used, values.values().stream().flatMap(List::stream).toList()),
          with(bound, bind.detail(), values.keySet()),
          search);
    } else {
      graph.from(here).stream()
          .filter(t -> t.property().key().startsWith("relator:"))
          .sorted(comparing(Triple::object).thenComparing(t -> t.property().key()))
          .forEach(
              t ->
                  walk(
                      steps,
                      at + 1,
                      t.object(),
                      plus(used, List.of(t)),
                      with(bound, "role", List.of(RdfTerm.iri(t.property().iri()))),
                      search));
    }
  }

  /** A property and its inverse say the same, so both ends are looked at. */
  private Map<RdfTerm, List<Triple>> neighbours(RdfTerm here, List<Route.Arc> arcs) {
    if (here.isLiteral()) {
      return Map.of();
    }
    Map<RdfTerm, List<Triple>> found = new TreeMap<>();
    for (Route.Arc arc : arcs) {
      String key = arc.property().key();
      if (!graph.uses(key)) {
        continue;
      }
      for (Triple triple : graph.from(here, key)) {
        if (triple.property().inverse() == arc.backward()) {
          found.computeIfAbsent(triple.object(), t -> new ArrayList<>()).add(triple);
        }
      }
      for (Triple triple : graph.to(here, key, !arc.backward())) {
        found.computeIfAbsent(triple.subject(), t -> new ArrayList<>()).add(triple);
      }
    }
    return found;
  }

  private static List<Triple> plus(List<Triple> used, List<Triple> more) {
    List<Triple> both = new ArrayList<>(used);
    both.addAll(more);
    return both;
  }

  private static Map<String, List<RdfTerm>> with(
      Map<String, List<RdfTerm>> bound, String name, Collection<RdfTerm> values) {
    if (values.isEmpty()) {
      return bound;
    }
    Map<String, List<RdfTerm>> both = new HashMap<>(bound);
    both.put(name, List.copyOf(values));
    return both;
  }
}
