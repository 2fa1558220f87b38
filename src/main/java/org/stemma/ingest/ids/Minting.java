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
 * Numbers the groups (works, versions or entities) that a round of clustering has made, changing as
 * few ids as possible. A group takes the first of these that is free: a number that most of its
 * members wish for after a staff decision; a number that its members have now, which goes to the
 * group with most of them; a number that they had before a merge; a new number. For example, if
 * work 7 splits into three editions and one, the three keep 7.
 */
@Internal
public final class Minting {
  /**
   * A group's request for a number, backed by {@code members} of its members. {@code natives}
   * counts those of them that did not come to the number by a merge, and breaks ties: if work 9 was
   * merged into work 7 and they part again with one edition each, 7's own edition keeps 7.
   */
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

  /**
   * The member's place in its new group. If its old number has just gone out of use, that is
   * remembered, so that it can be taken back if the merge is undone.
   */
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
