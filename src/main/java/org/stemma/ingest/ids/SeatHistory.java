package org.stemma.ingest.ids;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Replays the later decisions as if an undone one had never been made, to find the ids that its
 * members should have. A member keeps its earlier id until a decision that still names it moves it.
 */
final class SeatHistory {
  /**
   * One member's way through the decisions so far.
   *
   * @param due where it would have been before the last of them
   * @param found where it really was then, or null if no later decision has it
   * @param released whether the last of them no longer names it
   */
  private record Trail(IdKeeping.Seat due, IdKeeping.@Nullable Seat found, boolean released) {
    /**
     * The seat that the member would have without the undone decision, given the seat that it
     * really has.
     */
    IdKeeping.Seat at(IdKeeping.Seat real) {
      if (found == null || released) {
        return due;
      }
      return new IdKeeping.Seat(
          real.id(),
          real.anchor(),
          real.group() == found.group() ? due.group() : real.group(),
          real.version() == found.version() ? due.version() : real.version());
    }
  }

  private final Map<String, Trail> trails = new LinkedHashMap<>();

  /** Starts from the seats before the undone decision. */
  SeatHistory(List<IdKeeping.Seat> seats) {
    seats.forEach(seat -> trails.put(seat.member(), new Trail(seat, null, false)));
  }

  /**
   * Corrects the seats recorded for the next decision to what they would have been without the
   * undone one. It adds the members that would then have been in the same groups.
   */
  List<IdKeeping.Seat> correct(List<IdKeeping.Seat> seats, Set<String> released) {
    Map<String, IdKeeping.Seat> corrected = new LinkedHashMap<>();
    for (IdKeeping.Seat real : seats) {
      Trail trail =
          trails.computeIfPresent(
              real.member(),
              (key, before) -> new Trail(before.at(real), real, released.contains(real.anchor())));
      corrected.put(real.member(), trail == null ? real : trail.due());
    }
    Set<Long> groups = corrected.values().stream().map(IdKeeping.Seat::group).collect(toSet());
    trails.forEach(
        (key, trail) -> {
          if (trail.found() == null && groups.contains(trail.due().group())) {
            corrected.putIfAbsent(key, trail.due());
          }
        });
    return List.copyOf(corrected.values());
  }

  /**
   * The seat that a member of the undone decision should get, given its seat before that decision
   * and its seat now.
   */
  IdKeeping.Seat due(IdKeeping.Seat first, IdKeeping.Seat now) {
    return requireNonNull(trails.get(first.member())).at(now);
  }
}
