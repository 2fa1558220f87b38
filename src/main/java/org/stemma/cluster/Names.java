package org.stemma.cluster;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.cluster.series.SeriesName;
import org.stemma.cluster.series.SeriesOrigin;
import org.stemma.cluster.series.SeriesSpellings;
import org.stemma.cluster.series.SeriesWords;
import org.stemma.collect.DisjointSets;
import org.stemma.model.AuthorityDescription;
import org.stemma.model.Heading;
import org.stemma.model.Nomen;
import org.stemma.model.RecordKey;
import org.stemma.text.Folding;

/** Ties headings and authority records to entities. */
public final class Names {
  /** The names of each entity, and what staff should look at. */
  public record Result(List<List<Name>> entities, List<Suggestion<Name>> suggestions) {}

  private final Vocabulary vocabulary;
  private final SeriesWords seriesWords;

  public Names(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    this.seriesWords =
        new SeriesWords(
            vocabulary.articles::has,
            vocabulary.conjunctions::has,
            vocabulary.honorifics::has,
            vocabulary.seriesNames::has,
            vocabulary.seriesWords::has,
            vocabulary.otherSeries::has);
  }

  public Name of(Heading heading) {
    return new Name(Name.anchorOf(heading), heading, null, keys(heading, List.of()));
  }

  public Name of(RecordKey record, AuthorityDescription authority) {
    return new Name(
        authorityAnchor(record),
        authority.heading(),
        authority,
        keys(authority.heading(), authority.nomens()));
  }

  public static String authorityAnchor(RecordKey record) {
    return "name:" + record;
  }

  /** The function says how many editions use a name. */
  public Result cluster(Collection<Name> names, ToIntFunction<Name> uses, Decisions decisions) {
    return cluster(names, uses, name -> SeriesOrigin.UNKNOWN, decisions);
  }

  /** The same, with a function that says whose series a name stands for. */
  @Internal
  public Result cluster(
      Collection<Name> names,
      ToIntFunction<Name> uses,
      Function<Name, SeriesOrigin> origins,
      Decisions decisions) {
    SeriesSpellings<Name> series = new SeriesSpellings<>(seriesWords, Name::heading, origins);
    Result result = new Result(new ArrayList<>(), new ArrayList<>());
    for (List<Name> block : Blocks.of(names, decisions)) {
      if (block.size() == 1) {
        result.entities().add(block);
      } else {
        clusterBlock(block, uses, series, decisions, result);
      }
    }
    return result;
  }

  private void clusterBlock(
      List<Name> block,
      ToIntFunction<Name> uses,
      SeriesSpellings<Name> series,
      Decisions decisions,
      Result result) {
    DisjointSets<Name> byRules = new DisjointSets<>(block);
    DecisionApplier<Name> verdicts = new DecisionApplier<>(block, byRules, decisions);
    List<Suggestion<Name>> suggestions = new ArrayList<>();
    Blocks.forRules(block, verdicts)
        .forEach(names -> suggestions.addAll(applyRules(names, byRules, uses, series)));
    DisjointSets<Name> groups = verdicts.enforce(name -> true, name -> null, (name, action) -> {});
    result.entities().addAll(groups.all());
    suggestions.stream()
        .filter(s -> !groups.together(s.one(), s.other()) && !verdicts.answers(s))
        .forEach(result.suggestions()::add);
  }

  private List<Suggestion<Name>> applyRules(
      List<Name> names,
      DisjointSets<Name> groups,
      ToIntFunction<Name> uses,
      SeriesSpellings<Name> spellings) {
    Persons persons =
        new Persons(names.stream().filter(Name::isPerson).toList(), groups, uses, vocabulary);
    for (List<Name> sharing :
        Tally.byEach(names, name -> identifierKeys(name.heading())).values()) {
      sharing.forEach(name -> groups.join(sharing.get(0), name));
    }
    names.stream().filter(Name::isPerson).forEach(name -> stateIdentifiers(name, groups));
    List<Suggestion<Name>> suggestions = persons.join();
    joinOthers(names.stream().filter(name -> !name.isPerson()).toList(), groups);
    List<Name> series =
        names.stream().filter(name -> name.heading().kind() == Heading.Kind.SERIES).toList();
    series.forEach(name -> stateIdentifiers(name, groups));
    spellings.join(series, groups);
    return suggestions;
  }

  /**
   * Bodies, subjects, places and series are one when their headings are, or an authority says so.
   */
  private static void joinOthers(List<Name> names, DisjointSets<Name> groups) {
    Map<String, List<Name>> byVariant =
        Tally.byEach(
            names,
            name ->
                name.variants().stream()
                    .map(v -> headingKey(name.heading().kind(), v))
                    .collect(toSet()));
    Tally.by(names, name -> headingKey(name.heading().kind(), name.heading()))
        .forEach(
            (key, same) -> {
              if (!same.get(0).heading().name().isEmpty()) {
                same.forEach(name -> groups.join(same.get(0), name));
                List<List<Name>> authorities = groups.among(byVariant.getOrDefault(key, List.of()));
                if (authorities.size() == 1
                    && same.stream().allMatch(name -> name.authority() == null)) {
                  groups.join(authorities.get(0).get(0), same.get(0));
                }
              }
            });
  }

  /** Two numbers from one authority file are two people, or two series. */
  private static void stateIdentifiers(Name name, DisjointSets<Name> groups) {
    Tally.by(name.heading().identifiers(), Names::issuer)
        .forEach(
            (issuer, numbers) -> {
              if (numbers.size() == 1 && !issuer.isEmpty()) {
                groups.state(
                    name,
                    issuer,
                    numbers.get(0).substring(numbers.get(0).length() - localPart(numbers.get(0))));
              }
            });
  }

  @Internal
  public static String issuer(String identifier) {
    return identifier
        .substring(0, identifier.length() - localPart(identifier))
        .replace("https:", "http:");
  }

  private static int localPart(String identifier) {
    int end =
        identifier.startsWith("(")
            ? identifier.indexOf(')')
            : identifier.lastIndexOf('/', identifier.length() - 2);
    return identifier.length() - end - 1;
  }

  private List<String> keys(Heading heading, List<Nomen> nomens) {
    Set<String> keys = new LinkedHashSet<>(identifierKeys(heading));
    Stream.concat(Stream.of(heading), nomens.stream().map(Nomen::heading))
        .filter(form -> !form.name().isEmpty())
        .forEach(
            form ->
                keys.add(
                    heading.kind() == Heading.Kind.PERSON
                        ? PersonName.of(form, vocabulary).key()
                        : headingKey(heading.kind(), form)));
    if (heading.kind() == Heading.Kind.PERSON && !heading.name().isEmpty()) {
      keys.add(PersonName.closedUp(heading, vocabulary).key());
    }
    if (heading.kind() == Heading.Kind.SERIES) {
      keys.addAll(SeriesName.of(heading.name(), seriesWords).keys());
    }
    return List.copyOf(keys);
  }

  private static List<String> identifierKeys(Heading heading) {
    String family = heading.kind().isAgent() ? "agent " : heading.kind() + " ";
    return heading.identifiers().stream()
        .map(id -> family + id.replace("https:", "http:"))
        .toList();
  }

  private static String headingKey(Heading.Kind kind, Heading heading) {
    return (kind == Heading.Kind.MEETING ? Heading.Kind.BODY : kind)
        + " "
        + Folding.fold(heading.name() + " " + heading.qualifier() + " " + heading.dates());
  }
}
