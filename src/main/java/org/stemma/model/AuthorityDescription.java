package org.stemma.model;

import java.util.List;

/**
 * What an authority record says about an agent, subject or place.
 *
 * @param heading the preferred name, with every identifier of the entity
 * @param nomens its other names
 */
public record AuthorityDescription(
    Heading heading,
    String scheme,
    List<Nomen> nomens,
    List<Related> related,
    List<Statement> statements,
    List<Classification> classifications)
    implements Description {

  /** A see-also reference: a pseudonym, an earlier body, a broader term, a birthplace. */
  public record Related(Relation relation, Heading target) {}
}
