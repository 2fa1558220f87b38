package org.stemma.rdf.crosswalk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.text.Resources;

/** Mapping tables: the routes by which each fact is stated. */
@Internal
public final class Crosswalk {
  /**
   * A route that ends in one of these stops short on import, to find the text however it is given.
   */
  private static final Set<String> TEXT = Set.of("crm:P190", "rdfs:label", "lrm:E9A2");

  private final Map<String, List<Route>> routes;

  private Crosswalk(Map<String, List<Route>> routes) {
    this.routes = routes;
  }

  /** The tables of one model, of which a later one replaces the facts of an earlier. */
  public static Crosswalk outgoing(List<String> tables) {
    Map<String, List<Route>> routes = new HashMap<>();
    tables.forEach(table -> routes.putAll(table(table)));
    return new Crosswalk(routes);
  }

  /** Every table at once, since a file may mix vocabularies. */
  static Crosswalk incoming() {
    Map<String, Set<Route>> routes = new HashMap<>();
    table("incoming").forEach((fact, rows) -> routes.put(fact, new LinkedHashSet<>(rows)));
    for (String table : List.of("lrm", "lrmoo", "frbroo", "crm", "cidoc")) {
      table(table)
          .forEach(
              (fact, rows) ->
                  rows.stream()
                      .filter(Route::imported)
                      .map(Crosswalk::forImport)
                      .forEach(
                          routes.computeIfAbsent(
                                  fact.replaceFirst("@.*", ""), f -> new LinkedHashSet<>())
                              ::add));
    }
    Map<String, List<Route>> lists = new HashMap<>();
    routes.forEach((fact, rows) -> lists.put(fact, List.copyOf(rows)));
    return new Crosswalk(lists);
  }

  public List<Route> routes(String fact) {
    return routes.getOrDefault(fact, List.of());
  }

  public Map<String, List<Route>> all() {
    return Collections.unmodifiableMap(routes);
  }

  private static Route forImport(Route route) {
    List<Route.Step> steps = new ArrayList<>(route.steps());
    if (steps.size() > 1
        && steps.get(steps.size() - 1) instanceof Route.Follow last
        && TEXT.contains(last.arcs().get(0).property().key())) {
      steps.remove(steps.size() - 1);
    }
    steps.removeIf(Route.Via.class::isInstance);
    return new Route(steps, true);
  }

  private static Map<String, List<Route>> table(String name) {
    Map<String, List<Route>> routes = new LinkedHashMap<>();
    for (String line : Resources.lines("rdf/" + name + ".tsv")) {
      String[] columns = line.split("\t", -1);
      routes
          .computeIfAbsent(columns[0], f -> new ArrayList<>())
          .add(Route.parse(columns[1], columns.length == 2));
    }
    return routes;
  }
}
