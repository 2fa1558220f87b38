package org.stemma.availability;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.stemma.model.Item;

/**
 * Joins the copies that a library system reports with what the records say of them.
 *
 * <p>The report decides which copies there are. It often names them by an internal number and not
 * by barcode, so a reported copy takes only what every recorded copy that it could be agrees on: a
 * guess could send a reader for the wrong volume.
 */
final class CopyMatching {
  private CopyMatching() {}

  static List<Item> merge(List<Item> recorded, List<Item> reported, long asOf) {
    Map<String, Item> unclaimed = new HashMap<>();
    recorded.stream()
        .filter(c -> !c.barcode().isEmpty())
        .forEach(c -> unclaimed.put(c.barcode(), c));
    Set<String> claimed =
        reported.stream().map(Item::barcode).filter(unclaimed::containsKey).collect(toSet());
    List<Item> others = recorded.stream().filter(c -> !claimed.contains(c.barcode())).toList();
    long unnamed = reported.stream().filter(c -> !claimed.contains(c.barcode())).count();
    // Copies reported at the same place have the same candidates, which a long serial has many of.
    Map<List<String>, List<Item>> candidates = new HashMap<>();
    List<Item> merged = new ArrayList<>();
    for (Item live : reported) {
      Item named = unclaimed.remove(live.barcode());
      List<Item> could =
          named != null
              ? List.of(named)
              : candidates.computeIfAbsent(
                  List.of(live.branch(), live.callNumber(), live.volume()),
                  place -> couldBe(live, others));
      merged.add(join(live, could, named != null || unnamed == others.size(), asOf));
    }
    return merged;
  }

  private static List<Item> couldBe(Item live, List<Item> recorded) {
    List<Item> narrowed = narrow(recorded, live, Item::branch);
    return narrow(narrow(narrowed, live, Item::callNumber), live, Item::volume);
  }

  /** Systems spell a branch in their own way, so a value that nothing has rules nothing out. */
  private static List<Item> narrow(List<Item> copies, Item live, Function<Item, String> part) {
    String wanted = part.apply(live);
    List<Item> same = copies.stream().filter(c -> part.apply(c).equalsIgnoreCase(wanted)).toList();
    return wanted.isEmpty() || same.isEmpty() ? copies : same;
  }

  /** What belongs to one copy alone is kept only while no copy has come or gone. */
  private static Item join(Item live, List<Item> could, boolean sameCopies, long asOf) {
    List<Item> itself = sameCopies ? could : List.of();
    String restrictions = agreed(live, could, Item::restrictions);
    return new Item(
        shared(itself, Item::barcode),
        agreed(live, could, Item::branch),
        agreed(live, could, Item::location),
        agreed(live, could, Item::callNumber),
        agreed(live, itself, Item::volume),
        live.status(),
        live.statusNote(),
        live.due(),
        restrictions,
        shared(itself, Item::provenance),
        agreed(live, itself, Item::note),
        asOf);
  }

  private static String agreed(Item live, List<Item> could, Function<Item, String> part) {
    return part.apply(live).isEmpty() ? shared(could, part) : part.apply(live);
  }

  private static String shared(List<Item> copies, Function<Item, String> part) {
    String first = copies.isEmpty() ? "" : part.apply(copies.get(0));
    return copies.stream().allMatch(copy -> part.apply(copy).equals(first)) ? first : "";
  }
}
