package org.stemma.ingest.assemble;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Decision;
import org.stemma.cluster.Decisions;
import org.stemma.cluster.Naming;
import org.stemma.cluster.Nature;
import org.stemma.cluster.Publication;
import org.stemma.cluster.Tally;
import org.stemma.model.Relation;
import org.stemma.model.Relationship;
import org.stemma.model.Role;
import org.stemma.store.ClaimTable;
import org.stemma.store.Ids;
import org.stemma.store.Store;
import org.stemma.store.StoredWork;
import org.stemma.text.Folding;

/** The relationships of a work, whichever side's records state them. */
@Internal
public final class WorkLinks {
  private static final Set<Relation> OF_EDITIONS =
      EnumSet.of(
          Relation.REPRODUCES,
          Relation.REPRODUCED_AS,
          Relation.ALTERNATE_OF,
          Relation.OTHER_EDITION);

  private static final String BY_STAFF = "Library staff made this link.";

  private final Store store;
  private final CachedRows reader;
  private final Decisions decisions;

  public WorkLinks(Store store, CachedRows reader) {
    this.store = store;
    this.reader = reader;
    this.decisions = store.decisions().inForce();
  }

  static boolean isBetweenEditions(ClaimTable.Row row) {
    if (row.candidate().nature() == Nature.DECLARED) {
      Publication target = row.candidate().publication();
      return isReference(row) && !target.numbers().isEmpty() && !target.namesVersion();
    }
    Relation relation = row.candidate().tie().relation();
    boolean component =
        (relation == Relation.PART_OF || relation == Relation.HAS_PART)
            && (row.placement().target() > 0 || isInUnknownHost(row))
            && !row.candidate().publication().namesVersion();
    return isReference(row) && (OF_EDITIONS.contains(relation) || component);
  }

  /** A host that a record names, such as an e-book package, holds that edition and no other. */
  private static boolean isInUnknownHost(ClaimTable.Row row) {
    Claim claim = row.candidate();
    return claim.tie().relation() == Relation.PART_OF
        && claim.tie().reference() >= 0
        && row.group() == 0
        && claim.nature() != Nature.DECLARED;
  }

  /** One link for each relation and target; a vague or unlabelled one gives way to any other. */
  static List<Relationship> distinct(List<Relationship> all) {
    Function<Relationship, String> target =
        link -> link.targetId().isEmpty() ? Folding.fold(link.title()) : link.targetId();
    Set<String> sharp =
        all.stream()
            .filter(link -> link.relation() != Relation.RELATED)
            .map(target)
            .collect(toSet());
    Set<String> held =
        all.stream()
            .filter(link -> !link.targetId().isEmpty())
            .map(link -> link.relation() + Folding.fold(link.title()))
            .collect(toSet());
    Set<String> labelled =
        all.stream()
            .filter(link -> !link.label().isEmpty())
            .map(link -> link.relation() + target.apply(link))
            .collect(toSet());
    Set<String> seen = new HashSet<>();
    return all.stream()
        .filter(
            link ->
                !link.label().isEmpty() || !labelled.contains(link.relation() + target.apply(link)))
        .filter(link -> link.relation() != Relation.RELATED || !sharp.contains(target.apply(link)))
        .filter(
            link ->
                !link.targetId().isEmpty() || !held.contains(link.relation() + target.apply(link)))
        .filter(link -> seen.add(link.relation() + target.apply(link)))
        .sorted(comparing(Relationship::relation))
        .toList();
  }

  public List<Relationship> ofWork(long work, List<ClaimTable.Row> rows) {
    List<Relationship> links = new ArrayList<>();
    boolean oneEdition = rows.stream().filter(ClaimTable.Row::embodies).count() == 1;
    for (ClaimTable.Row row : rows) {
      Claim claim = row.candidate();
      if (claim.kind() == Claim.Kind.MAIN || claim.kind() == Claim.Kind.AUTHORITY) {
        reader.claimsOf(row.record()).stream()
            .filter(
                other ->
                    oneEdition || claim.kind() == Claim.Kind.AUTHORITY || !isInUnknownHost(other))
            .forEach(other -> outgoing(row, other, links));
      } else {
        reader
            .speaker(row.record())
            .ifPresent(
                speaker ->
                    relation(speaker, row)
                        .flatMap(
                            relation ->
                                to(speaker.group(), relation.inverse(), "", claim.tie().reason()))
                        .ifPresent(links::add));
      }
    }
    decide(work, rows, links);
    links.removeIf(link -> link.targetId().equals(Ids.work(work)));
    Set<String> adapted =
        links.stream()
            .filter(
                link ->
                    link.relation() == Relation.ADAPTATION_OF
                        || link.relation() == Relation.ADAPTED_AS)
            .map(Relationship::targetId)
            .filter(id -> !id.isEmpty())
            .collect(toSet());
    links.removeIf(
        link ->
            (link.relation() == Relation.ABOUT || link.relation() == Relation.SUBJECT_OF)
                && adapted.contains(link.targetId())
                && !link.reason().equals(BY_STAFF));
    // The volumes of one edition are each a part of the work that they now make up.
    String title =
        reader.work(work).map(stored -> Folding.fold(stored.outline().title().full())).orElse("");
    links.removeIf(
        link ->
            link.relation() == Relation.PART_OF
                && link.targetId().isEmpty()
                && Folding.fold(link.title()).equals(title));
    return distinct(links);
  }

  private void outgoing(ClaimTable.Row speaker, ClaimTable.Row row, List<Relationship> links) {
    Claim claim = row.candidate();
    relation(speaker, row)
        .ifPresent(
            relation ->
                to(row.group(), relation, claim.tie().label(), claim.tie().reason())
                    .or(
                        () ->
                            claim.kind() == Claim.Kind.REFERENCE && !isOwnTitle(speaker, claim)
                                ? Optional.of(CachedRows.toWhatIsLacking(claim, relation))
                                : Optional.empty())
                    .ifPresent(links::add));
  }

  /** Records often trace their own work as a related one, or as their subject. */
  private static boolean isOwnTitle(ClaimTable.Row speaker, Claim reference) {
    return reference.nature() != Nature.DECLARED
        && (reference.nature() == speaker.candidate().nature()
            || (speaker.candidate().nature() == Nature.FILM
                && speaker.candidate().creator() != null
                && speaker.candidate().creator().role() == Role.DIRECTOR
                && reference.creator() != null))
        && reference.namesSameAs(speaker.candidate());
  }

  /**
   * How a record's own work stands to the work of another of its claims, if that is between works.
   */
  private static Optional<Relation> relation(ClaimTable.Row speaker, ClaimTable.Row row) {
    Claim claim = row.candidate();
    if (row.embodies()) {
      boolean gathers =
          claim.kind() != Claim.Kind.MAIN
              && speaker.candidate().naming().is(Naming.Sign.COLLECTION)
              && !speaker.candidate().naming().is(Naming.Sign.LINKED);
      return gathers ? Optional.of(Relation.AGGREGATES) : Optional.empty();
    }
    Relation relation = claim.tie().relation();
    boolean ofEditions =
        claim.nature() == Nature.DECLARED ? isBetweenEditions(row) : OF_EDITIONS.contains(relation);
    return isReference(row) && !ofEditions && !VersionLinks.RELATIONS.contains(relation)
        ? Optional.of(relation)
        : Optional.empty();
  }

  private void decide(long work, List<ClaimTable.Row> rows, List<Relationship> links) {
    List<Claim> own = rows.stream().map(ClaimTable.Row::candidate).toList();
    for (Decision decision : decisions.about(own)) {
      Relation stated = decision.relation();
      boolean forward = stated != null && store.claims().groupNamed(decision.subjects()) == work;
      if (stated != null && (forward || store.claims().groupNamed(decision.targets()) == work)) {
        Relation relation = forward ? stated : stated.inverse();
        List<ClaimTable.Row> others =
            (forward ? decision.targets() : decision.subjects())
                .stream().flatMap(anchor -> store.claims().anchored(anchor).stream()).toList();
        Optional<Long> other =
            Tally.commonest(
                others.stream().map(ClaimTable.Row::group).filter(number -> number > 0));
        links.removeIf(
            link ->
                link.relation() == relation
                    && (link.targetId().isEmpty()
                        ? others.stream()
                            .anyMatch(
                                row ->
                                    Folding.fold(row.candidate().naming().shown().name())
                                        .equals(Folding.fold(link.title())))
                        : other.map(Ids::work).filter(link.targetId()::equals).isPresent()));
        if (decision.action() == Decision.Action.RELATE) {
          other.flatMap(number -> to(number, relation, "", BY_STAFF)).ifPresent(links::add);
        }
      }
    }
  }

  private Optional<Relationship> to(long work, Relation relation, String label, String reason) {
    return work == 0
        ? Optional.empty()
        : reader
            .work(work)
            .map(StoredWork::outline)
            .map(
                outline ->
                    new Relationship(
                        relation,
                        Ids.work(work),
                        outline.title().full(),
                        outline.creator(),
                        outline.year(),
                        label,
                        reason));
  }

  private static boolean isReference(ClaimTable.Row row) {
    return row.candidate().kind() == Claim.Kind.REFERENCE
        || row.candidate().kind() == Claim.Kind.POSSIBLE_REFERENCE;
  }
}
