package org.stemma.web.identify.map;

import io.javalin.http.BadRequestResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.stemma.annotation.Internal;
import org.stemma.model.Coded;
import org.stemma.model.Relation;
import org.stemma.web.Urls;
import org.stemma.web.identify.page.PageRequest;

/**
 * Which parts of a map the reader has opened or hidden. All of it is kept in the address.
 *
 * @param open the ids of the nodes that show their own neighbours
 * @param whole the keys of the branches that show all their nodes
 * @param shown the relation groups to show, or none for all
 */
@Internal
public record MapState(
    Urls urls,
    String address,
    Set<String> open,
    Set<String> whole,
    Set<String> shown,
    boolean asList) {
  static final int MOST_OPEN = 12;

  static MapState of(PageRequest request, String id) {

    MapState state =
        new MapState(
            request.urls(),
            request.mapAddress(id),
            new TreeSet<>(request.parameters("open")),
            new TreeSet<>(request.parameters("all")),
            new TreeSet<>(
                request.parameters("show").stream()
                    .filter(code -> Coded.parse(RelationGroup.class, code).isPresent())
                    .toList()),
            request.parameter("view").equals("list"));
    if (state.open.size() > MOST_OPEN || state.whole.size() > MOST_OPEN) {
      throw new BadRequestResponse(request.words().text("map.too-many", MOST_OPEN));
    }
    return state;
  }

  MapState withKeys(Set<String> newOpen, Set<String> newWhole) {
    return new MapState(urls, address, newOpen, newWhole, shown, asList);
  }

  /** The list of all the works in one relationship to a work. */
  public static MapState listing(PageRequest request, String id, Relation relation) {
    return new MapState(
        request.urls(),
        request.mapAddress(id),
        Set.of(),
        Set.of(id + "." + relation.code()),
        Set.of(RelationGroup.of(relation).code()),
        true);
  }

  boolean shows(RelationGroup relationGroup) {
    return shown.isEmpty() || shown.contains(relationGroup.code());
  }

  MapState toggling(String id) {
    return new MapState(urls, address, toggled(open, id), whole, shown, asList);
  }

  MapState withWhole(String branch) {
    return new MapState(urls, address, open, toggled(whole, branch), shown, asList);
  }

  MapState toggling(RelationGroup relationGroup) {
    return new MapState(urls, address, open, whole, toggled(shown, relationGroup.code()), asList);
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

  public String href() {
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
