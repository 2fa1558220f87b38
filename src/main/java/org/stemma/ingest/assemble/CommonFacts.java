package org.stemma.ingest.assemble;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Tally;
import org.stemma.model.Attribute;
import org.stemma.model.Classification;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.Manifestation;
import org.stemma.model.Relation;
import org.stemma.model.Role;
import org.stemma.model.SeriesPlace;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.store.ClaimTable;
import org.stemma.store.StoredWork;
import org.stemma.text.Folding;

/** What holds for a work as a whole, drawn from its own editions and not from its collections. */
@Internal
public final class CommonFacts {
  private static final Set<Attribute> OF_THE_WORK =
      EnumSet.of(
          Attribute.SUMMARY,
          Attribute.AUDIENCE,
          Attribute.KEY,
          Attribute.MEDIUM,
          Attribute.MUSIC_NUMBER,
          Attribute.SCALE,
          Attribute.COORDINATES,
          Attribute.THESIS,
          Attribute.AWARDS);
  private static final int MOST_FORMS = 4;
  private static final int MOST_SUBJECTS = 40;
  private static final int MOST_CLASS_NUMBERS = 6;
  private static final int MANY_EDITIONS = 10;

  private final StoredWork work;
  private final List<Claim> claims;
  private final List<Manifestation> editions;
  private final List<Statement> ofParts = new ArrayList<>();

  public CommonFacts(
      StoredWork work, List<ClaimTable.Row> rows, Map<Long, Manifestation> byRecord) {
    this.work = work;
    this.claims =
        rows.stream()
            .filter(row -> row.embodies() || row.candidate().kind() == Claim.Kind.AUTHORITY)
            .map(ClaimTable.Row::candidate)
            .toList();
    this.editions =
        rows.stream()
            .filter(row -> row.candidate().kind() == Claim.Kind.MAIN)
            .flatMap(row -> Stream.ofNullable(byRecord.get(row.record())))
            .toList();
    for (ClaimTable.Row row : rows) {
      Manifestation holder = byRecord.get(row.record());
      int reference = row.candidate().tie().reference();
      if (row.embodies()
          && holder != null
          && reference >= 0
          && reference < holder.description().references().size()) {
        ofParts.addAll(holder.description().references().get(reference).statements());
      }
    }
  }

  public List<String> otherTitles() {
    Set<String> seen = new HashSet<>(List.of(Folding.fold(work.outline().title().name())));
    return Tally.ranked(
            claims.stream().flatMap(claim -> claim.naming().titles().stream()).map(Title::name))
        .stream()
        .filter(title -> seen.add(Folding.fold(title)))
        .toList();
  }

  /** One value of each attribute, from an edition in the language that most of them have. */
  public List<Statement> statements() {
    List<String> language =
        Tally.commonest(editions.stream().map(edition -> edition.description().languages()))
            .orElse(List.of());
    List<Statement> all =
        Stream.concat(
                editions.stream()
                    .sorted(
                        comparing(edition -> !edition.description().languages().equals(language)))
                    .flatMap(edition -> edition.description().statements().stream()),
                ofParts.stream())
            .toList();
    List<Statement> kept =
        new ArrayList<>(
            common(
                all.stream().filter(statement -> statement.attribute() == Attribute.FORM),
                MOST_FORMS));
    Set<Attribute> seen = EnumSet.noneOf(Attribute.class);
    all.stream()
        .filter(
            statement ->
                OF_THE_WORK.contains(statement.attribute()) && seen.add(statement.attribute()))
        .forEach(kept::add);
    return kept;
  }

  public List<EntityRef> subjects() {
    return common(
        editions.stream()
            .flatMap(edition -> edition.subjects().stream())
            .filter(subject -> !isOnlyInTheNotes(subject)),
        Math.max(MOST_SUBJECTS, editions.isEmpty() ? 0 : editions.get(0).subjects().size()));
  }

  public List<Heading> origins() {
    return editions.stream().flatMap(edition -> edition.description().origins().stream()).toList();
  }

  /**
   * A series on only one edition is usually the publisher's. A series that the work itself belongs
   * to appears on many of its editions.
   */
  public List<SeriesPlace> series() {
    List<SeriesPlace> all =
        editions.stream().flatMap(edition -> edition.series().stream()).toList();
    return Tally.heldBy(all.stream().map(SeriesPlace::series), (editions.size() + 2) / 3).stream()
        .map(
            series ->
                new SeriesPlace(
                    series,
                    Tally.commonest(
                            all.stream()
                                .filter(place -> place.series().equals(series))
                                .map(SeriesPlace::number)
                                .filter(number -> !number.isEmpty()))
                        .orElse("")))
        .toList();
  }

  public List<Classification> classifications() {
    return common(
        editions.stream().flatMap(edition -> edition.description().classifications().stream()),
        MOST_CLASS_NUMBERS);
  }

  public List<String> identifiers() {
    return claims.stream()
        .flatMap(claim -> claim.identifiers().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** Among many editions, what only one says is about that edition, or is a mistake. */
  private <T> List<T> common(Stream<T> values, int most) {
    List<T> all = values.toList();
    List<T> agreed = Tally.heldBy(all.stream(), editions.size() > MANY_EDITIONS ? 2 : 1);
    return (agreed.isEmpty() ? Tally.ranked(all.stream()) : agreed).stream().limit(most).toList();
  }

  /**
   * A critical edition of a novel has the novelist as a subject, for the sake of its essays. A work
   * is about its own creator only if most editions say so, and it is not mostly taken for fiction.
   */
  private boolean isOnlyInTheNotes(EntityRef subject) {
    if (work.outline().credits().stream()
        .noneMatch(
            maker -> maker.entity().equals(subject.id()) && maker.role() != Role.SOURCE_AUTHOR)) {
      return false;
    }
    long saying = editions.stream().filter(edition -> edition.subjects().contains(subject)).count();
    long fiction =
        editions.stream()
            .map(Manifestation::description)
            .filter(edition -> edition.has(Trait.FICTION) || edition.has(Trait.DRAMA))
            .count();
    boolean ofOwnWork =
        editions.stream()
            .anyMatch(
                edition ->
                    edition.description().references().stream()
                        .anyMatch(
                            reference ->
                                reference.relation() == Relation.ABOUT
                                    && !reference.titles().isEmpty()
                                    && Folding.fold(edition.description().title().full())
                                        .contains(Folding.fold(reference.titles().get(0).main()))));
    return saying * 2 < editions.size() || fiction * 2 > editions.size() || ofOwnWork;
  }
}
