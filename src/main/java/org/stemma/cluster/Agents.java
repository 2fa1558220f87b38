package org.stemma.cluster;

import static java.util.Comparator.comparing;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Contribution;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.Level;
import org.stemma.model.Relation;
import org.stemma.model.Role;

/** Turns the contributions of a record into the agents of its claims. */
final class Agents {
  private static final Set<Relation> IDENTITIES =
      EnumSet.of(Relation.PSEUDONYM_OF, Relation.HAS_PSEUDONYM, Relation.OTHER_IDENTITY);
  private static final Set<Role> NOT_OF_THE_WORK =
      EnumSet.of(Role.DEDICATEE, Role.PUBLISHER, Role.DISTRIBUTOR, Role.MANUFACTURER);

  private final Vocabulary vocabulary;
  private final Function<Heading, Entity> entities;

  Agents(Vocabulary vocabulary, Function<Heading, Entity> entities) {
    this.vocabulary = vocabulary;
    this.entities = entities;
  }

  /** Those who may have had a hand in the content, the main entry first. */
  List<Agent> of(List<Contribution> contributions) {
    return contributions.stream()
        .filter(
            c ->
                c.primary()
                    || (c.role().level() != Level.ITEM && !NOT_OF_THE_WORK.contains(c.role())))
        .sorted(comparing(c -> !c.primary()))
        .map(c -> of(c.agent(), c.role()))
        .toList();
  }

  @Nullable Agent creator(List<Contribution> contributions) {
    return contributions.stream()
        .filter(Contribution::primary)
        .min(comparing(c -> c.role().level() != Level.WORK))
        .map(c -> of(c.agent(), c.role()))
        .orElse(null);
  }

  Agent of(Heading heading, Role role) {
    Entity entity = entities.apply(heading);
    EntityRef ref = entity.ref();
    if (ref.kind() != Heading.Kind.PERSON) {
      return new Agent(ref.id(), ref.name(), ref.id(), List.of(), false, "", true, role);
    }
    PersonName name = parse(ref);
    // The key is in the anchors of contained works, so it stays that of the record's own spacing
    // of the surname, whichever spacing the person goes by.
    String ownKey = PersonName.of(heading, vocabulary).key();
    boolean respaced =
        !ownKey.equals(name.key())
            && PersonName.closedUp(heading, vocabulary)
                .key()
                .equals(PersonName.closedUp(headingOf(ref), vocabulary).key());
    List<String> aliases =
        entity.related().stream()
            .filter(related -> IDENTITIES.contains(related.relation()))
            .map(related -> parse(related.target()).key())
            .toList();
    return new Agent(
        ref.id(),
        ref.name(),
        respaced ? ownKey : name.key(),
        respaced ? Stream.concat(aliases.stream(), Stream.of(name.key())).toList() : aliases,
        true,
        name.born(),
        name.isDated() || !entity.identifiers().isEmpty(),
        role,
        name.died());
  }

  private PersonName parse(EntityRef person) {
    return PersonName.of(headingOf(person), vocabulary);
  }

  private static Heading headingOf(EntityRef person) {
    return new Heading(
        person.kind(), Heading.unqualified(person.filingName()), "", person.dates(), "", List.of());
  }
}
