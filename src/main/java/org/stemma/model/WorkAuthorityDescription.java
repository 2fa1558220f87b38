package org.stemma.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a name-title or title authority record says about a work.
 *
 * @param titles the preferred title first, as {@code UNIFORM}, then the other titles of the work
 * @param declared present where the source also names the work's versions. Such a record belongs to
 *     the work with its identifier, and to no other of the same title.
 */
public record WorkAuthorityDescription(
    List<Title> titles,
    List<Contribution> contributions,
    List<Identifier> identifiers,
    List<String> originalLanguages,
    @Nullable Integer firstAppeared,
    List<Reference> references,
    @Nullable Declared declared)
    implements Description {

  /** What no edition can say of a work that is only among its contents. */
  public record Declared(List<Heading> subjects, List<Derivation> derivations) {}

  /** Two of the work's versions, by their {@code EXPRESSION} identifiers. */
  public record Derivation(String version, String source) {}

  /** The description of a record that declares nothing, as MARC's do not. */
  public WorkAuthorityDescription(
      List<Title> titles,
      List<Contribution> contributions,
      List<Identifier> identifiers,
      List<String> originalLanguages,
      @Nullable Integer firstAppeared,
      List<Reference> references) {
    this(titles, contributions, identifiers, originalLanguages, firstAppeared, references, null);
  }
}
