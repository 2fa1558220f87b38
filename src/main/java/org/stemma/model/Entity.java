package org.stemma.model;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;

/**
 * An agent, subject, place, period or series, gathered from headings and authority records.
 *
 * @param nomens every name it is known by, the preferred one first
 * @param used whether any edition names it, or only authority records do
 */
public record Entity(
    EntityRef ref,
    List<Nomen> nomens,
    List<String> identifiers,
    List<Statement> statements,
    List<Classification> classifications,
    List<Related> related,
    boolean used) {

  /** Linked data may give an agent only an address. It is not shown until some record names it. */
  @JsonIgnore
  public boolean isNamed() {
    return !ref.filingName().isEmpty();
  }

  /** A link to another entity. */
  public record Related(Relation relation, EntityRef target) {}
}
