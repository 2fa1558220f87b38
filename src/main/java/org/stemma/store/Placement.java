package org.stemma.store;

/**
 * Where clustering has put a claim.
 *
 * @param version none for a claim that only mentions the work
 * @param target the id of the claim of the very edition that a reference names, or 0
 */
public record Placement(Minted work, Minted version, long target, String reason) {
  public static final Placement NONE = new Placement(Minted.NONE, Minted.NONE, 0, "");
}
