package org.stemma.cluster;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Coded;
import org.stemma.model.Relation;

/**
 * What a librarian has decided. It names records and headings, not minted ids, so that it holds
 * after a re-import and in another catalogue of the same records.
 *
 * @param subjects anchors of the claims or names that the decision is about
 * @param targets anchors of those on the other side, where there is one
 * @param relation for {@code RELATE} and {@code UNRELATE}, read from subjects to targets
 */
public record Decision(
    Action action, List<String> subjects, List<String> targets, @Nullable Relation relation) {
  /** The first four apply to works and to entities alike. */
  public enum Action implements Coded {
    /** Both sides are one, with all that the rules join to them. */
    MERGE,
    /** The subjects leave where they are, and are one of their own. */
    SPLIT,
    /** The subjects leave where they are, and join the targets. */
    MOVE,
    KEEP_APART,
    /** The version of the subjects represents its work. */
    REPRESENT,
    RELATE,
    UNRELATE,
    /** A doubtful grouping has been looked at, and is right. */
    CONFIRM
  }

  public List<String> anchors() {
    return Stream.concat(subjects.stream(), targets.stream()).toList();
  }
}
