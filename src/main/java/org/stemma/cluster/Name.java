package org.stemma.cluster;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stemma.model.AuthorityDescription;
import org.stemma.model.Heading;
import org.stemma.model.Nomen;

/**
 * A distinct heading, or an authority record, that is to be tied to an entity.
 *
 * @param keys see {@link Candidate#blockKeys}
 */
public record Name(
    String anchor, Heading heading, @Nullable AuthorityDescription authority, List<String> keys)
    implements Candidate {
  /**
   * A heading's anchor is made from the whole heading, so equal headings in different records are
   * stored as one name.
   */
  public static String anchorOf(Heading heading) {
    return "name:" + heading.identity();
  }

  @Override
  public Set<String> blockKeys() {
    return new HashSet<>(keys);
  }

  /** The other names that its authority record gives. */
  List<Heading> variants() {
    return authority == null ? List.of() : authority.nomens().stream().map(Nomen::heading).toList();
  }

  boolean isPerson() {
    return heading.kind() == Heading.Kind.PERSON;
  }
}
