package org.stemma.availability;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.stemma.model.Item;
import org.stemma.model.Link;

/**
 * What a library system says of one copy.
 *
 * @param compatible the recorded statuses that say more than the answer does, and so stay. Koha
 *     says "Not for loan" of a copy that is on order, for example
 * @param links where this copy can be used online
 */
record ReportedCopy(Item copy, Set<Item.Status> compatible, List<Link> links) {
  /** For an answer that says nothing of the status, or nothing that is understood. */
  static final Set<Item.Status> ANY_STATUS = Set.copyOf(EnumSet.allOf(Item.Status.class));

  boolean saysNothing() {
    return compatible.equals(ANY_STATUS);
  }

  boolean leaves(Item recorded) {
    return compatible.contains(recorded.status());
  }

  Item.Status statusOf(Item recorded) {
    return leaves(recorded) ? recorded.status() : copy.status();
  }
}
