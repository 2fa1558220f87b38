package org.stemma.web.identify.map;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stemma.web.Wording;

/** Grows the tree that a map and its list both show, from the centre through the open nodes. */
final class MapTree {
  static final int IN_VIEW = 7;

  private final Neighbours neighbours;
  private final MapState state;
  private final Wording words;
  private final Set<String> grown = new HashSet<>();
  private final Map<RelationGroup, Long> counts = new EnumMap<>(RelationGroup.class);

  MapTree(Neighbours neighbours, MapState state, Wording words) {
    this.neighbours = neighbours;
    this.state = state;
    this.words = words;
  }

  MapNode grow(Neighbours.Around around) {
    return around.centre().opened("", branches(around, Set.of()));
  }

  /** How many links of each relation group the tree has met, shown or not. */
  Map<RelationGroup, Long> counts() {
    return counts;
  }

  private List<MapNode.Branch> branches(Neighbours.Around around, Set<String> behind) {
    String id = around.centre().id();
    Set<String> path = new HashSet<>(behind);
    path.add(id);
    grown.add(id);
    List<MapNode.Branch> branches = new ArrayList<>();
    for (Neighbours.Group group : around.groups()) {
      List<MapNode> onward =
          group.nodes().stream().filter(node -> !path.contains(node.id())).toList();
      long total = group.total() - (group.nodes().size() - onward.size());
      if (!onward.isEmpty()) {
        counts.merge(group.relationGroup(), total, Long::sum);
        if (state.shows(group.relationGroup())) {
          branches.add(
              new MapNode.Branch(
                  group.label(),
                  group.upstream(),
                  nodes(id + "." + group.key(), group, onward, total, path)));
        }
      }
    }
    return branches;
  }

  private List<MapNode> nodes(
      String key, Neighbours.Group group, List<MapNode> onward, long total, Set<String> path) {
    boolean whole = state.whole().contains(key) || total <= IN_VIEW + 1;
    List<MapNode> nodes = new ArrayList<>();
    onward.stream()
        .limit(whole ? onward.size() : IN_VIEW)
        .forEach(node -> nodes.add(withBranches(node, path)));
    if (total > nodes.size()) {
      boolean inPlace = !whole && state.whole().size() < MapState.MOST_OPEN;
      String href = inPlace ? state.withWhole(key).href() : group.rest();
      nodes.add(
          MapNode.leaf(
              "", MapNode.Kind.MORE, words.text("related.more", total - nodes.size()), "", href));
    }
    return nodes;
  }

  private MapNode withBranches(MapNode node, Set<String> path) {
    String id = node.id();
    if (id.isEmpty() || grown.contains(id)) {
      return node;
    }
    String toggle = state.toggling(id).href();
    if (!state.open().contains(id)) {
      return state.open().size() < MapState.MOST_OPEN ? node.closed(toggle) : node;
    }
    return node.opened(
        toggle, neighbours.ofOpen(id).map(around -> branches(around, path)).orElse(List.of()));
  }
}
