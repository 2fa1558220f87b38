package org.stemma.store;

import java.util.Collection;
import java.util.List;
import org.stemma.cluster.Candidate;
import org.stemma.text.Digest;

/**
 * Candidates that are found by their block keys and by the group that they were last put in.
 *
 * @param <R> a row: a candidate with its id and its place
 */
public interface Blocked<R extends Blocked.Row> {
  /** A stored candidate. */
  interface Row {
    long id();

    Candidate candidate();

    /** The entity or work that it is in, or 0. */
    long group();
  }

  List<R> rows(Collection<Long> ids);

  List<Long> withKeys(Collection<Long> keys);

  List<Long> inGroups(Collection<Long> groups);

  /** The rows that a staff decision's anchor names. */
  List<R> anchored(String anchor);

  static List<Long> keysOf(Candidate candidate) {
    return candidate.blockKeys().stream().map(Digest::of).toList();
  }
}
