package org.stemma.ingest.ids;

import static java.util.Comparator.comparing;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Tally;
import org.stemma.store.Ids;
import org.stemma.store.RedirectTable;
import org.stemma.store.Stage;
import org.stemma.store.Store;

/**
 * Sees that every id still opens the right thing after a round of clustering. An id that is gone
 * leads to where most of its members are, also when they move on later.
 */
@Internal
public final class Redirecting {
  private final Store store;
  private final Set<String> inUse = new HashSet<>();

  /** By each earlier id, the id that each of its members has now. */
  private final Map<String, Map<Long, String>> moves = new TreeMap<>();

  public Redirecting(Store store) {
    this.store = store;
  }

  /** Notes where a claim or name was and is. Either is empty where it was, or is, in nothing. */
  public void moved(long member, String from, String to) {
    inUse.add(to);
    if (!from.isEmpty() && !to.isEmpty()) {
      moves.computeIfAbsent(from, first -> new TreeMap<>()).put(member, to);
    }
  }

  public void save(Minting minting) {
    minting.revived().forEach(store.redirects()::remove);
    Map<String, String> changes = new TreeMap<>();
    moves.forEach(
        (id, members) -> {
          if (members.values().stream().anyMatch(now -> !now.equals(id))) {
            String heir = inUse.contains(id) ? id : Tally.ranked(members.values().stream()).get(0);
            for (RedirectTable.Redirect older : store.redirects().leadingTo(id)) {
              changes.put(older.from(), destination(older, members, heir));
            }
            if (!heir.equals(id)) {
              changes.put(id, heir);
              store.redirects().setMembers(Ids.number(id), List.copyOf(members.keySet()));
            }
          }
        });
    changes.forEach(
        (from, to) -> store.queue().addAll(Stage.INDEX_REDIRECT, store.redirects().add(from, to)));
  }

  /**
   * Where an older redirect should now lead: to the id that most of its members have. A tie goes to
   * the heir, which is the id that succeeds its present target.
   */
  private String destination(RedirectTable.Redirect older, Map<Long, String> members, String heir) {
    return Tally.commonest(
            store.redirects().members(Ids.number(older.from())).stream()
                .flatMap(member -> Stream.ofNullable(members.get(member)))
                .sorted(comparing(id -> !id.equals(heir))))
        .orElse(heir);
  }
}
