package org.stemma.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a name-title or title authority record says about a work.
 *
 * @param titles the preferred title first, as {@code UNIFORM}, then the other titles of the work
 */
public record WorkAuthorityDescription(
    List<Title> titles,
    List<Contribution> contributions,
    List<Identifier> identifiers,
    List<String> originalLanguages,
    @Nullable Integer firstAppeared,
    List<Reference> references)
    implements Description {}
