package org.stemma.cluster;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.model.Coded;
import org.stemma.model.Relation;
import org.stemma.model.Role;

/**
 * One thing that one record says about one work: that the edition is of it, contains it, or refers
 * to it. Clustering groups claims; it never looks at a record again.
 *
 * @param anchor the record and the claim's place in it; the languages of a parallel text share one
 * @param others the other agents that may be responsible for the work
 * @param identifiers the work's numbers in other systems
 */
public record Claim(
    String anchor,
    Kind kind,
    Nature nature,
    @Nullable Agent creator,
    List<Agent> others,
    Naming naming,
    List<String> identifiers,
    Publication publication,
    Version version,
    Tie tie)
    implements Candidate {
  static final String MAIN_SLOT = "#main";

  /** How the record stands to the work. */
  public enum Kind implements Coded {
    MAIN,
    PART,
    /** A line of contents, which is a work only if other records know it as one. */
    POSSIBLE_PART,
    REFERENCE,
    /** A link that the record only hints at, kept if the library has the work. */
    POSSIBLE_REFERENCE,
    AUTHORITY;

    /** Whether such a claim helps to form works, or is only looked up among them. */
    boolean isFirm() {
      return this == MAIN || this == PART || this == AUTHORITY;
    }

    public boolean embodies() {
      return this == MAIN || this == PART || this == POSSIBLE_PART;
    }
  }

  /**
   * How a part or a reference is tied to its record.
   *
   * @param reference the index of the reference in the description, or -1 where it was inferred
   * @param label the record's own words for the relationship, or empty
   * @param reason what in the record says so
   */
  public record Tie(Relation relation, int reference, String label, String reason) {
    /** The reason of a part that only the contents note names. */
    @Internal public static final String LISTED = "It is listed in the contents.";

    static final Tie NONE = new Tie(Relation.RELATED, -1, "", "");
  }

  /** Whether this claim gives the creator and one of the titles of the other. */
  public boolean namesSameAs(Claim other) {
    return (creator == null || (other.creator != null && creator.mayBe(other.creator)))
        && other.naming.keys().stream()
            .anyMatch(key -> key.bareId().equals(naming.best().bareId()));
  }

  /** The record that makes the claim. */
  @Internal
  public String record() {
    return anchor.substring(0, anchor.lastIndexOf('#'));
  }

  @Internal
  public boolean isByPerson() {
    return creator != null && creator.person();
  }

  @Internal
  public boolean isTextByPerson() {
    return isByPerson() && nature == Nature.TEXT;
  }

  /** Titles are compared within a scope: the same creator, and the same nature. */
  @Internal
  public String scope() {
    return nature + (creator == null ? "" : creator.entity());
  }

  @Internal
  public Stream<Agent> agents() {
    return Stream.concat(Stream.ofNullable(creator), others.stream());
  }

  /**
   * A person's works are one block, so that their titles can be compared freely. All else is
   * blocked by title: a government's 50,000 records fall into as many small blocks.
   */
  @Override
  public Set<String> blockKeys() {
    Set<String> keys = new HashSet<>(identifiers);
    keys.addAll(publication.numbers());
    keys.addAll(publication.linked());
    if (creator != null
        && creator.person()
        && (kind.isFirm()
            || creator.role() == Role.SOURCE_AUTHOR
            || (kind == Kind.POSSIBLE_PART && nature == Nature.TEXT))
        && nature.followsTitle()) {
      keys.add(creator.entity());
    }
    if (nature == Nature.OBJECT) {
      return keys;
    }
    for (TitleKey title : naming.keys()) {
      if (!isByPerson()) {
        keys.add(title.mainId());
      }
      agents()
          .filter(Agent::person)
          .flatMap(Agent::keys)
          .forEach(name -> keys.add(title.mainId() + "|" + name));
    }
    return keys;
  }
}
