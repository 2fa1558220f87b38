package org.stemma.store;

import java.util.List;
import org.stemma.cluster.Outline;

/**
 * A work as clustering left it.
 *
 * @param versions the representative one first
 */
public record StoredWork(Outline outline, List<StoredWork.Version> versions) {
  /** A version, with the number of its id. */
  public record Version(long id, Outline.Variant outline) {}
}
