package org.stemma.web.identify;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.stemma.model.Coded;
import org.stemma.model.Relation;
import org.stemma.web.Urls;

/**
 * What a reader has done to a map. Its address holds all of it.
 *
 * @param open the ids of the nodes that show their own neighbours
 * @param whole the keys of the branches that show all their nodes
 * @param shown the strands to show, or none for all
 */
record MapState(
    Urls urls,
    String address,
    Set<String> open,
    Set<String> whole,
    Set<String> shown,
    boolean asList) {
  static final int MOST_OPEN = 12;

  static MapState of(Visit visit, String id) {
    Context ctx = visit.ctx();
    MapState state =
        new MapState(
            visit.urls(),
            MapPage.address(visit, id),
            new TreeSet<>(ctx.queryParams("open")),
            new TreeSet<>(ctx.queryParams("all")),
            new TreeSet<>(
                ctx.queryParams("show").stream()
                    .filter(code -> Coded.parse(Strand.class, code).isPresent())
                    .toList()),
            visit.parameter("view").equals("list"));
    if (state.open.size() > MOST_OPEN || state.whole.size() > MOST_OPEN) {
      throw new BadRequestResponse(visit.words().text("map.too-many", MOST_OPEN));
    }
    return new MapState(
        state.urls,
        state.address,
        current(visit, state.open),
        current(visit, state.whole),
        state.shown,
        state.asList);
  }

  /** Follows merges. A key is an id, or an id with a full stop and the name of a branch. */
  private static Set<String> current(Visit visit, Set<String> keys) {
    Set<String> current = new TreeSet<>();
    for (String key : keys) {
      String id = key.split("\\.", 2)[0];
      current.add(visit.catalogue().currentId(id) + key.substring(id.length()));
    }
    return current;
  }

  /** The list of all the works in one relationship to a work. */
  static MapState listing(Visit visit, String id, Relation relation) {
    return new MapState(
        visit.urls(),
        MapPage.address(visit, id),
        Set.of(),
        Set.of(id + "." + relation.code()),
        Set.of(Strand.of(relation).code()),
        true);
  }

  boolean shows(Strand strand) {
    return shown.isEmpty() || shown.contains(strand.code());
  }

  MapState toggling(String id) {
    return new MapState(urls, address, toggled(open, id), whole, shown, asList);
  }

  MapState withWhole(String branch) {
    return new MapState(urls, address, open, toggled(whole, branch), shown, asList);
  }

  MapState toggling(Strand strand) {
    return new MapState(urls, address, open, whole, toggled(shown, strand.code()), asList);
  }

  MapState showingAll() {
    return new MapState(urls, address, open, whole, Set.of(), asList);
  }

  MapState folded() {
    return new MapState(urls, address, Set.of(), Set.of(), shown, asList);
  }

  MapState viewedAsList(boolean list) {
    return new MapState(urls, address, open, whole, shown, list);
  }

  String href() {
    Map<String, List<String>> parameters = new LinkedHashMap<>();
    parameters.put("view", List.of(asList ? "list" : ""));
    parameters.put("show", List.copyOf(shown));
    parameters.put("open", List.copyOf(open));
    parameters.put("all", List.copyOf(whole));
    return urls.with(address, parameters);
  }

  private static Set<String> toggled(Set<String> values, String value) {
    Set<String> changed = new TreeSet<>(values);
    if (!changed.remove(value)) {
      changed.add(value);
    }
    return changed;
  }
}
