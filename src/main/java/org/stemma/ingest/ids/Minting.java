package org.stemma.ingest.ids;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.ToLongFunction;
import org.stemma.annotation.Internal;
import org.stemma.store.Facts;
import org.stemma.store.Minted;

/**
 * Gives new groups their numbers. A number stays with the group that has most of its earlier
 * members; one that no group keeps leads to where most of them went.
 */
@Internal
public final class Minting {
  /** Natives are the members that no merge brought to the number. */
  private record Bid(int group, long number, int members, int natives) {}

  private final long[] numbers;
  private final Set<Long> retired = new HashSet<>();
  private final Set<Long> revived = new HashSet<>();

  /**
   * @param groups for each group, where its members were
   * @param inUse whether a former number has a holder outside these groups
   */
  public Minting(List<List<Minted>> groups, LongPredicate inUse, Facts facts) {
    numbers = new long[groups.size()];
    Set<Long> taken = new HashSet<>();
    List<Bid> current = bids(groups, Minted::now);
    Set<Long> held = current.stream().map(Bid::number).collect(toSet());
    for (Bid bid : bids(groups, Minted::wish)) {
      boolean free = held.contains(bid.number()) || !inUse.test(bid.number());
      if (2 * bid.members() > groups.get(bid.group()).size() && free && taken.add(bid.number())) {
        numbers[bid.group()] = bid.number();
        if (!held.contains(bid.number())) {
          revived.add(bid.number());
        }
      }
    }
    for (Bid bid : current) {
      if (numbers[bid.group()] == 0 && taken.add(bid.number())) {
        numbers[bid.group()] = bid.number();
      }
    }
    for (Bid bid : bids(groups, Minted::former)) {
      if (numbers[bid.group()] == 0 && !inUse.test(bid.number()) && taken.add(bid.number())) {
        numbers[bid.group()] = bid.number();
        revived.add(bid.number());
      }
    }
    long next = facts.mint((int) Arrays.stream(numbers).filter(number -> number == 0).count());
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = numbers[i] == 0 ? next++ : numbers[i];
    }
    current.stream()
        .filter(bid -> !taken.contains(bid.number()))
        .forEach(bid -> retired.add(bid.number()));
  }

  public long numberOf(int group) {
    return numbers[group];
  }

  /** Where a member of the group now is, remembering a number that was merged away. */
  public Minted place(Minted before, int group) {
    long former = retired.contains(before.now()) ? before.now() : Math.max(0, before.former());
    return new Minted(numbers[group], former == numbers[group] ? 0 : former);
  }

  /** Numbers that are in use again, and so no longer lead elsewhere. */
  Set<Long> revived() {
    return revived;
  }

  private static List<Bid> bids(List<List<Minted>> groups, ToLongFunction<Minted> number) {
    List<Bid> bids = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      Map<Long, List<Minted>> members = new HashMap<>(2);
      for (Minted member : groups.get(i)) {
        if (number.applyAsLong(member) > 0) {
          members
              .computeIfAbsent(number.applyAsLong(member), first -> new ArrayList<>(2))
              .add(member);
        }
      }
      for (Map.Entry<Long, List<Minted>> bid : members.entrySet()) {
        int natives = (int) bid.getValue().stream().filter(member -> member.former() <= 0).count();
        bids.add(new Bid(i, bid.getKey(), bid.getValue().size(), natives));
      }
    }
    bids.sort(
        comparingInt(Bid::members)
            .reversed()
            .thenComparingLong(Bid::number)
            .thenComparingInt(bid -> -bid.natives())
            .thenComparingInt(Bid::group));
    return bids;
  }
}
