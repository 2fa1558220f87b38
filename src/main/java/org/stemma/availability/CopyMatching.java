package org.stemma.availability;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Item;
import org.stemma.model.Link;

/**
 * Joins the copies that a library system reports with those that the records show.
 *
 * <p>The system also reports copies that the import hid, and cannot say which they are. So a report
 * changes or removes a recorded copy but adds none, and only a report that names its copy may
 * describe it. A guess could show a hidden copy, or send a reader for the wrong volume.
 */
final class CopyMatching {
  /**
   * @param current false if a copy keeps its recorded status because the answer did not settle it
   */
  record Result(List<Item> copies, List<Link> links, boolean current) {}

  private static final List<Function<Item, String>> PLACE =
      List.of(Item::branch, Item::callNumber, Item::volume);

  private final boolean showUnrecorded;
  private final long asOf;
  private final List<Item> copies = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private boolean current = true;

  private CopyMatching(boolean showUnrecorded, long asOf) {
    this.showUnrecorded = showUnrecorded;
    this.asOf = asOf;
  }

  /**
   * @param showUnrecorded whether the system can be taken to report nothing hidden
   */
  static Result merge(
      List<Item> recorded, List<ReportedCopy> reported, boolean showUnrecorded, long asOf) {
    CopyMatching matching = new CopyMatching(showUnrecorded, asOf);
    matching.byName(recorded, reported);
    return new Result(matching.copies, matching.links, matching.current);
  }

  private void byName(List<Item> recorded, List<ReportedCopy> reported) {
    boolean numbered = reported.stream().anyMatch(live -> !live.copy().systemId().isEmpty());
    Function<Item, String> name = numbered ? Item::systemId : Item::barcode;
    Map<String, Item> unclaimed = new LinkedHashMap<>();
    List<Item> others = new ArrayList<>();
    for (Item copy : recorded) {
      if (name.apply(copy).isEmpty() || unclaimed.putIfAbsent(name.apply(copy), copy) != null) {
        others.add(copy);
      }
    }
    List<ReportedCopy> unnamed = new ArrayList<>();
    for (ReportedCopy live : reported) {
      Item named = unclaimed.remove(name.apply(live.copy()));
      if (named == null) {
        unnamed.add(live);
      } else {
        copies.add(withStatus(describe(live.copy(), named), live, named));
        links.addAll(live.links());
      }
    }
    // A DAIA id need not end in a barcode. Once one does, a barcode that is left over has gone.
    boolean namesAgree = numbered || unnamed.size() < reported.size();
    if (!namesAgree || unnamed.stream().anyMatch(live -> name.apply(live.copy()).isEmpty())) {
      others.addAll(unclaimed.values());
    }
    byPlace(others, unnamed, 0);
  }

  /** Systems spell a branch in their own way, so values that only one side has stay together. */
  private void byPlace(List<Item> recorded, List<ReportedCopy> reported, int depth) {
    if (depth == PLACE.size()) {
      alike(recorded, reported);
      return;
    }
    Function<Item, String> part = PLACE.get(depth).andThen(s -> s.toLowerCase(Locale.ROOT));
    if (reported.stream().anyMatch(live -> part.apply(live.copy()).isEmpty())) {
      byPlace(recorded, reported, depth + 1);
      return;
    }
    Map<String, List<Item>> places =
        recorded.stream().collect(groupingBy(part, LinkedHashMap::new, toList()));
    List<ReportedCopy> elsewhere = new ArrayList<>();
    reported.stream()
        .collect(groupingBy(live -> part.apply(live.copy()), LinkedHashMap::new, toList()))
        .forEach(
            (place, there) -> {
              List<Item> known = places.remove(place);
              if (known == null) {
                elsewhere.addAll(there);
              } else {
                byPlace(known, there, depth + 1);
              }
            });
    byPlace(places.values().stream().flatMap(List::stream).toList(), elsewhere, depth + 1);
  }

  /** Copies of which any report could be of any one. */
  private void alike(List<Item> recorded, List<ReportedCopy> reported) {
    if (!recorded.isEmpty()
        && reported.stream().anyMatch(ReportedCopy::saysNothing)
        && (!showUnrecorded || reported.size() <= recorded.size())) {
      recorded.forEach(this::keep);
    } else if (reported.size() > recorded.size() && !showUnrecorded) {
      amongHidden(recorded, reported);
    } else {
      oneForEachReport(recorded, reported);
    }
  }

  /** Some reports are of copies that readers do not see, so only what all allow is certain. */
  private void amongHidden(List<Item> recorded, List<ReportedCopy> reported) {
    Map<Item.Status, List<Item.Status>> outcomes = new EnumMap<>(Item.Status.class);
    for (Item copy : recorded) {
      List<Item.Status> possible =
          outcomes.computeIfAbsent(
              copy.status(),
              unused -> reported.stream().map(live -> live.statusOf(copy)).distinct().toList());
      if (possible.equals(List.of(copy.status()))) {
        copies.add(copy.withStatus(copy.status(), copy.statusNote(), copy.due(), asOf));
      } else if (possible.contains(copy.status())) {
        keep(copy);
      } else {
        Item.Status status = possible.size() == 1 ? possible.get(0) : Item.Status.UNKNOWN;
        copies.add(copy.withStatus(status, "", "", asOf));
      }
    }
  }

  private void oneForEachReport(List<Item> recorded, List<ReportedCopy> reported) {
    Item common = common(recorded, reported.size() == recorded.size());
    Map<Item.Status, List<Item>> left = new EnumMap<>(Item.Status.class);
    recorded.forEach(copy -> left.computeIfAbsent(copy.status(), s -> new ArrayList<>()).add(copy));
    // A copy that is plainly still on loan cannot also be the one behind a vaguer report.
    reported.stream()
        .filter(live -> live.compatible().isEmpty())
        .forEach(live -> take(left, copy -> copy.status() == live.copy().status()));
    for (ReportedCopy live : reported) {
      Item described = showUnrecorded ? describe(live.copy(), common) : common;
      Item before = live.saysNothing() ? null : take(left, live::leaves);
      if (before == null
          && recorded.isEmpty()
          && !live.compatible().isEmpty()
          && live.copy().onShelf()) {
        // With no record of it, a copy that is "not for loan" may not even have arrived.
        copies.add(described.withStatus(Item.Status.UNKNOWN, "", "", asOf));
      } else {
        copies.add(withStatus(described, live, before));
      }
      if (showUnrecorded) {
        links.addAll(live.links());
      }
    }
  }

  private static @Nullable Item take(Map<Item.Status, List<Item>> left, Predicate<Item> wanted) {
    for (List<Item> same : left.values()) {
      if (!same.isEmpty() && wanted.test(same.get(0))) {
        return same.remove(same.size() - 1);
      }
    }
    return null;
  }

  private Item withStatus(Item described, ReportedCopy live, @Nullable Item before) {
    if (before == null || !live.leaves(before)) {
      Item said = live.copy();
      return described.withStatus(said.status(), said.statusNote(), said.due(), asOf);
    }
    current &= !live.saysNothing();
    return described.withStatus(
        before.status(),
        before.statusNote(),
        before.due(),
        live.saysNothing() ? before.statusAsOf() : asOf);
  }

  private void keep(Item recorded) {
    copies.add(recorded);
    current = false;
  }

  /** What all agree on. What belongs to one copy alone is kept only while none has come or gone. */
  private static Item common(List<Item> recorded, boolean sameCopies) {
    List<Item> itself = sameCopies ? recorded : List.of();
    return new Item(
        shared(itself, Item::barcode),
        shared(recorded, Item::branch),
        shared(recorded, Item::location),
        shared(recorded, Item::callNumber),
        shared(itself, Item::volume),
        Item.Status.UNKNOWN,
        "",
        "",
        shared(recorded, Item::restrictions),
        shared(itself, Item::provenance),
        shared(itself, Item::note),
        0);
  }

  private static Item describe(Item live, Item recorded) {
    return new Item(
        recorded.barcode(),
        either(live, recorded, Item::branch),
        either(live, recorded, Item::location),
        either(live, recorded, Item::callNumber),
        either(live, recorded, Item::volume),
        Item.Status.UNKNOWN,
        "",
        "",
        either(live, recorded, Item::restrictions),
        recorded.provenance(),
        either(live, recorded, Item::note),
        0,
        recorded.systemId());
  }

  private static String either(Item live, Item recorded, Function<Item, String> part) {
    return part.apply(part.apply(live).isEmpty() ? recorded : live);
  }

  private static String shared(List<Item> copies, Function<Item, String> part) {
    String first = copies.isEmpty() ? "" : part.apply(copies.get(0));
    return copies.stream().allMatch(copy -> part.apply(copy).equals(first)) ? first : "";
  }
}
