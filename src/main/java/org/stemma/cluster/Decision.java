package org.stemma.cluster;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.model.Coded;
import org.stemma.model.Relation;

/**
 * What a librarian has decided. It names records and headings, not minted ids, so that it holds
 * after a re-import and in another catalogue of the same records.
 *
 * @param subjects anchors of the claims or names that the decision is about
 * @param targets anchors of those on the other side, where there is one
 * @param relation for {@code RELATE} and {@code UNRELATE}, read from subjects to targets
 * @param left for {@code SPLIT} and {@code MOVE}, anchors of those that stayed behind, where they
 *     are known
 */
public record Decision(
    Action action,
    List<String> subjects,
    List<String> targets,
    @Nullable Relation relation,
    List<String> left) {
  public Decision {
    // Decisions stored by format 2 have none.
    left = requireNonNullElse(left, List.of());
  }

  public Decision(
      Action action, List<String> subjects, List<String> targets, @Nullable Relation relation) {
    this(action, subjects, targets, relation, List.of());
  }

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
    CONFIRM;

    /** Whether it changes which editions are one work, or which headings one entity. */
    @Internal
    public boolean regroups() {
      return this == MERGE || takesOut();
    }

    /** Whether its subjects leave the rest of their work or entity. */
    @Internal
    public boolean takesOut() {
      return this == SPLIT || this == MOVE;
    }
  }

  public List<String> anchors() {
    return Stream.concat(subjects.stream(), targets.stream()).toList();
  }
}
