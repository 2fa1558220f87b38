package org.stemma.store;

/**
 * The number of the entity, work or version that a name or claim is in. For example, (7, 9) is in
 * work 7 since work 9 was merged into it, and (7, -9) is in work 7 but should get 9 at the next
 * clustering.
 *
 * @param now 0 where it is in none
 * @param former a number that was merged away, and is taken back if the merge is undone; or 0; or,
 *     negated, a number that is wished for at the next clustering
 */
public record Minted(long now, long former) {
  public static final Minted NONE = new Minted(0, 0);

  public Minted wishingFor(long number) {
    return new Minted(now, -number);
  }

  /** The number that a staff decision or an undo wants this member to get, or 0. */
  public long wish() {
    return Math.max(0, -former);
  }
}
