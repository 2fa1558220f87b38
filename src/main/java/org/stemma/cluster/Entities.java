package org.stemma.cluster;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.stemma.model.AuthorityDescription;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.Nomen;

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
    String dates =
        names.stream()
            .map(name -> name.heading().dates())
            .reduce(
                heading.dates(),
                (best, other) ->
                    best.isEmpty() || (other.startsWith(best) && best.endsWith("-"))
                        ? other
                        : best);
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
        new EntityRef(id, heading.kind(), heading.display(), heading.name(), dates),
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

  private static String spelling(Heading heading) {
    return heading.name() + "|" + heading.originalScript();
  }

  /** A name less what was added to tell it from a namesake's. */
  static String withoutQualifier(String name) {
    return name.endsWith(")") ? StringUtils.substringBefore(name, " (") : name;
  }
}
