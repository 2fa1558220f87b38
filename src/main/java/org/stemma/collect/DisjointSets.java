package org.stemma.collect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stemma.annotation.Internal;

/**
 * Disjoint sets that refuse contradictions. A group carries the facts of its members, such as a
 * year of birth, and two groups that disagree on a fact are not joined.
 */
@Internal
public final class DisjointSets<T> {
  private static final class Node {
    Node parent = this;
    int size = 1;
    Map<String, String> facts = Map.of();
  }

  private final List<T> members;

  @SuppressWarnings("IdentityHashMapUsage") // Members are large records, and hashing them is slow.
  private final Map<T, Node> nodes;

  @SuppressWarnings("IdentityHashMapUsage")
  public DisjointSets(List<T> members) {
    this.members = members;
    this.nodes = new IdentityHashMap<>(members.size());
    members.forEach(member -> nodes.put(member, new Node()));
  }

  public void state(T member, String fact, String value) {
    learn(root(member), Map.of(fact, value));
  }

  public boolean together(T a, T b) {
    return root(a) == root(b);
  }

  public int size(T member) {
    return root(member).size;
  }

  /** A token that is the same for all members of a group, until the next join. */
  public Object groupOf(T member) {
    return root(member);
  }

  public boolean agree(T a, T b) {
    Map<String, String> others = root(b).facts;
    return root(a).facts.entrySet().stream()
        .allMatch(
            fact -> others.getOrDefault(fact.getKey(), fact.getValue()).equals(fact.getValue()));
  }

  /** Joins two groups unless they disagree, and says whether they were two and are now one. */
  public boolean join(T a, T b) {
    if (together(a, b) || !agree(a, b)) {
      return false;
    }
    force(a, b);
    return true;
  }

  public void force(T a, T b) {
    Node larger = size(a) >= size(b) ? root(a) : root(b);
    Node smaller = larger == root(a) ? root(b) : root(a);
    if (larger != smaller) {
      smaller.parent = larger;
      larger.size += smaller.size;
      learn(larger, smaller.facts);
    }
  }

  public void forceAll(List<T> some) {
    some.forEach(member -> force(some.get(0), member));
  }

  /** Every group, in the order of their first members. */
  public List<List<T>> all() {
    return among(members);
  }

  /** The given members, by group. */
  public List<List<T>> among(Collection<T> some) {
    Map<Node, List<T>> groups = new LinkedHashMap<>();
    some.forEach(
        member -> groups.computeIfAbsent(root(member), r -> new ArrayList<>(2)).add(member));
    return new ArrayList<>(groups.values());
  }

  private static void learn(Node node, Map<String, String> facts) {
    if (!facts.isEmpty()) {
      if (node.facts.isEmpty()) {
        node.facts = new HashMap<>();
      }
      facts.forEach(node.facts::putIfAbsent);
    }
  }

  private Node root(T member) {
    Node node = requireNonNull(nodes.get(member));
    while (node.parent != node) {
      node.parent = node.parent.parent;
      node = node.parent;
    }
    return node;
  }
}
