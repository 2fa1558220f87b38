package org.stemma.cluster;

import java.util.List;

/**
 * A work that the library holds.
 *
 * @param versions the representative one first
 * @param mentions authority records for the work, references to it, and repeated claims
 */
public record Cluster(Outline outline, List<Cluster.Expression> versions, List<Claim> mentions) {
  /** An expression, and the claims that embody it. */
  public record Expression(Outline.Variant outline, List<Claim> claims) {}
}
