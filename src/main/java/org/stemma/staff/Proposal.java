package org.stemma.staff;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.cluster.Decision;
import org.stemma.id.PublicId;
import org.stemma.model.Relation;

/**
 * A decision as a librarian asks for it, using today's ids, which a later merge may replace.
 *
 * @param id the work or entity that it is about
 * @param picks the editions or headings to split off or move, or the version to represent the work
 * @param other the work or entity on the other side, or empty
 * @param lacking the title of a linked work that the library lacks, or empty
 */
public record Proposal(
    Decision.Action action,
    String id,
    List<String> picks,
    String other,
    @Nullable Relation relation,
    String lacking) {
  private static final List<Relation> BETWEEN_WORKS =
      List.of(
          Relation.ADAPTATION_OF,
          Relation.ADAPTED_AS,
          Relation.INSPIRED_BY,
          Relation.INSPIRED,
          Relation.FOLLOWS,
          Relation.PRECEDES,
          Relation.PART_OF,
          Relation.HAS_PART,
          Relation.ACCOMPANIES,
          Relation.ACCOMPANIED_BY,
          Relation.ABOUT,
          Relation.SUBJECT_OF,
          Relation.AGGREGATES,
          Relation.AGGREGATED_IN,
          Relation.RELATED);
  private static final List<Relation> BETWEEN_AGENTS =
      List.of(
          Relation.PSEUDONYM_OF,
          Relation.HAS_PSEUDONYM,
          Relation.OTHER_IDENTITY,
          Relation.MEMBER_OF,
          Relation.HAS_MEMBER,
          Relation.FOLLOWS,
          Relation.PRECEDES,
          Relation.PART_OF,
          Relation.HAS_PART,
          Relation.RELATED);
  private static final List<Relation> BETWEEN_SUBJECTS =
      List.of(
          Relation.HAS_BROADER,
          Relation.HAS_NARROWER,
          Relation.FOLLOWS,
          Relation.PRECEDES,
          Relation.RELATED);

  /** The links that staff can add from the thing with this id to another of its kind. */
  public static List<Relation> relationsOf(String id) {
    return PublicId.is(PublicId.WORK, id)
        ? BETWEEN_WORKS
        : PublicId.is(PublicId.AGENT, id) ? BETWEEN_AGENTS : BETWEEN_SUBJECTS;
  }

  /** Whether the other side is still to be chosen. */
  public boolean lacksOther() {
    return other.isEmpty()
        && switch (action) {
          case MERGE, MOVE, KEEP_APART, RELATE -> true;
          case SPLIT, REPRESENT, UNRELATE, CONFIRM -> false;
        };
  }

  public Proposal withOther(String otherId) {
    return new Proposal(action, id, picks, otherId, relation, lacking);
  }
}
