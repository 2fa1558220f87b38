package org.stemma.cluster;

import java.util.List;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.model.Role;

/**
 * An agent of a claim.
 *
 * @param name as shown
 * @param key what all forms of the name have in common
 * @param aliases the keys of the person's other identities
 * @param born a year, or empty
 * @param identified whether dates or a number single the person out
 * @param died a year, or empty
 */
public record Agent(
    String entity,
    String name,
    String key,
    List<String> aliases,
    boolean person,
    String born,
    boolean identified,
    Role role,
    @Internal String died) {
  private static final int YEARS_IN_PRESS = 5;
  private static final int LONGEST_LIFE = 110;

  @Internal
  public Agent {}

  public Agent(
      String entity,
      String name,
      String key,
      List<String> aliases,
      boolean person,
      String born,
      boolean identified,
      Role role) {
    this(entity, name, key, aliases, person, born, identified, role, "");
  }

  /**
   * Whether the person cannot have finished anything in this year, give or take what was in press.
   */
  boolean wasDeadIn(int year) {
    return (!died.isEmpty() && year > Integer.parseInt(died) + YEARS_IN_PRESS)
        || (!born.isEmpty() && year > Integer.parseInt(born) + LONGEST_LIFE);
  }

  Agent as(Role other) {
    return new Agent(entity, name, key, aliases, person, born, identified, other, died);
  }

  @Internal
  public Stream<String> keys() {
    return aliases.isEmpty() ? Stream.of(key) : Stream.concat(Stream.of(key), aliases.stream());
  }

  /** Whether the two may be one agent, given that both are credited with the same title. */
  @Internal
  public boolean mayBe(Agent other) {
    return entity.equals(other.entity)
        || aliases.contains(other.key)
        || other.aliases.contains(key)
        || (person
            && other.person
            && key.equals(other.key)
            && (!identified || !other.identified || (!born.isEmpty() && born.equals(other.born))));
  }
}
