package org.stemma.cluster;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.model.AuthorityDescription;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.Nomen;
import org.stemma.text.Folding;

/** Makes one entity of the names that were found to be one. */
public final class Entities {
  private Entities() {}

  /** The name to go by: an authority's, else the one that most records use. */
  public static Name preferred(List<Name> names, ToIntFunction<Name> uses) {
    Map<String, Integer> usesOfForm = new HashMap<>();
    names.forEach(
        name -> usesOfForm.merge(name.heading().name(), uses.applyAsInt(name), Integer::sum));
    return Collections.max(
        names,
        Comparator.<Name, Boolean>comparing(name -> !name.heading().name().isEmpty())
            .thenComparing(name -> name.authority() != null)
            .thenComparing(name -> usesOfForm.getOrDefault(name.heading().name(), 0))
            .thenComparing(name -> name.heading().name().length())
            .thenComparingInt(uses));
  }

  /** The entity, as yet without its links to others. */
  public static Entity of(String id, List<Name> names, Name preferred, boolean used) {
    Heading heading = preferred.heading();
    String dates = dates(names, heading);
    List<AuthorityDescription> authorities =
        names.stream().flatMap(name -> Stream.ofNullable(name.authority())).toList();
    Map<String, Nomen> nomens = new LinkedHashMap<>();
    String scheme = preferred.authority() == null ? "" : preferred.authority().scheme();
    nomens.put(spelling(heading), new Nomen(heading, Nomen.Category.PREFERRED, "", "", scheme, ""));
    authorities.forEach(
        authority ->
            authority
                .nomens()
                .forEach(
                    nomen ->
                        nomens.putIfAbsent(
                            spelling(nomen.heading()) + nomen.language() + nomen.context(),
                            nomen)));
    names.stream()
        .map(Name::heading)
        .filter(other -> !other.name().isEmpty())
        .forEach(other -> nomens.putIfAbsent(spelling(other), Nomen.variant(other)));
    return new Entity(
        new EntityRef(
            id,
            heading.kind(),
            heading.qualified(heading.display()),
            heading.qualified(heading.name()),
            dates),
        List.copyOf(nomens.values()),
        names.stream()
            .flatMap(name -> name.heading().identifiers().stream())
            .distinct()
            .sorted()
            .toList(),
        authorities.stream()
            .flatMap(authority -> authority.statements().stream())
            .distinct()
            .toList(),
        authorities.stream()
            .flatMap(authority -> authority.classifications().stream())
            .distinct()
            .toList(),
        List.of(),
        used);
  }

  /** The preferred names of those people and series that a list would show as equal lines. */
  @Internal
  public static Set<Name> withNamesakes(List<List<Name>> entities, ToIntFunction<Name> uses) {
    Map<String, List<Name>> byLine = new HashMap<>();
    for (List<Name> names : entities) {
      Name preferred = preferred(names, uses);
      Heading heading = preferred.heading();
      if (heading.kind() == Heading.Kind.PERSON || heading.kind() == Heading.Kind.SERIES) {
        byLine
            .computeIfAbsent(
                heading.kind() + Folding.fold(heading.name() + " " + dates(names, heading)),
                first -> new ArrayList<>())
            .add(preferred);
      }
    }
    return byLine.values().stream()
        .filter(same -> same.size() > 1)
        .flatMap(List::stream)
        .collect(toSet());
  }

  /**
   * The entity with a qualifier in its name, if it has one: a person's calling, a series' author.
   */
  @Internal
  public static Entity toldApart(Entity entity, List<Name> names) {
    String qualifier =
        Stream.concat(
                Stream.of(entity.nomens().get(0).heading()), names.stream().map(Name::heading))
            .map(Heading::qualifier)
            .filter(given -> !given.isEmpty())
            .findFirst()
            .map(given -> " (" + given + ")")
            .orElse("");
    EntityRef ref = entity.ref();
    return new Entity(
        new EntityRef(
            ref.id(),
            ref.kind(),
            ref.name() + qualifier,
            ref.filingName() + qualifier,
            ref.dates()),
        entity.nomens(),
        entity.identifiers(),
        entity.statements(),
        entity.classifications(),
        entity.related(),
        entity.used());
  }

  /** The fullest dates that any of the names gives. */
  private static String dates(List<Name> names, Heading heading) {
    return names.stream()
        .map(name -> name.heading().dates())
        .reduce(
            heading.dates(),
            (best, other) ->
                best.isEmpty() || (other.startsWith(best) && best.endsWith("-")) ? other : best);
  }

  private static String spelling(Heading heading) {
    return heading.qualified(heading.name()) + "|" + heading.originalScript();
  }
}
