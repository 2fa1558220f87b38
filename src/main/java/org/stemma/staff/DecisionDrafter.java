package org.stemma.staff;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Decision;
import org.stemma.id.PublicId;
import org.stemma.model.Relation;
import org.stemma.model.Years;
import org.stemma.store.ClaimTable;
import org.stemma.store.Ids;
import org.stemma.store.Store;

/** Turns a proposal into a decision, or refuses it. */
final class DecisionDrafter {
  /**
   * A claim or name, with the form values that select it, such as the ids of its edition and
   * version.
   */
  private record Member(String anchor, List<String> picks) {}

  private final Store store;
  private final DossierReader dossiers;
  private final Proposal proposal;
  private final Dossier subject;

  DecisionDrafter(Store store, Proposal proposal) {
    this.store = store;
    this.dossiers = new DossierReader(store);
    this.proposal = proposal;
    this.subject = find(proposal.id());
  }

  Dossier subject() {
    if (proposal.action() == Decision.Action.MOVE) {
      picked();
    }
    return subject;
  }

  DraftDecision draft() {
    return switch (proposal.action()) {
      case MERGE -> merge(sameKind());
      case KEEP_APART -> between(subject, " ≠ ", sameKind(), null);
      case SPLIT -> split();
      case MOVE -> move(sameKind());
      case REPRESENT -> represent();
      case RELATE -> relate();
      case UNRELATE -> unrelate(relation());
      case CONFIRM -> draft(anchors(subject), List.of(), null, subject.name());
    };
  }

  /**
   * In a merge, the decision's subjects lose their id. So that fewer links change, they are the
   * smaller side, or the newer if the sizes are equal.
   */
  private DraftDecision merge(Dossier other) {
    int larger = Integer.compare(members(subject).size(), members(other).size());
    return larger < 0 || (larger == 0 && Ids.number(subject.id()) > Ids.number(other.id()))
        ? between(subject, " → ", other, null)
        : between(other, " → ", subject, null);
  }

  private DraftDecision split() {
    List<String> picked = picked();
    require(
        members(subject).stream()
            .anyMatch(member -> !member.picks().isEmpty() && !picked.contains(member.anchor())),
        Refusal.Cause.ALL_PICKED);
    return draft(picked, List.of(), null, subject.name() + " (" + pickedNames() + ")");
  }

  private DraftDecision move(Dossier other) {
    return draft(
        picked(),
        anchors(other),
        null,
        subject.name() + " (" + pickedNames() + ") → " + other.name());
  }

  private DraftDecision represent() {
    require(
        subject instanceof Dossier.OfWork
            && proposal.picks().size() == 1
            && PublicId.is(PublicId.VERSION, proposal.picks().get(0)),
        Refusal.Cause.UNFITTING);
    return draft(picked(), List.of(), null, subject.name() + " (" + pickedNames() + ")");
  }

  private DraftDecision relate() {
    require(Proposal.relationsOf(subject.id()).contains(relation()), Refusal.Cause.UNFITTING);
    return between(subject, " → ", sameKind(), relation());
  }

  private DraftDecision unrelate(Relation relation) {
    if (proposal.other().isEmpty()) {
      List<String> references = references(relation);
      require(!references.isEmpty(), Refusal.Cause.GONE);
      return draft(
          anchors(subject), references, relation, subject.name() + " → " + proposal.lacking());
    }
    Dossier other = find(proposal.other());
    require(isLinked(relation, other.id()), Refusal.Cause.GONE);
    return between(subject, " → ", other, relation);
  }

  private boolean isLinked(Relation relation, String target) {
    if (subject instanceof Dossier.OfWork work) {
      return work.block().work().relationships().stream()
          .anyMatch(link -> link.relation() == relation && link.targetId().equals(target));
    }
    return ((Dossier.OfEntity) subject)
        .entity().related().stream()
            .anyMatch(link -> link.relation() == relation && link.target().id().equals(target));
  }

  /** What the work's records say of a work that the library lacks. */
  private List<String> references(Relation relation) {
    return claims(subject).stream()
        .flatMap(row -> store.claims().ofRecord(row.record()).stream())
        .filter(row -> row.group() == 0)
        .map(ClaimTable.Row::candidate)
        .filter(
            claim ->
                claim.tie().relation() == relation
                    && claim.naming().shown().name().equals(proposal.lacking()))
        .map(Claim::anchor)
        .distinct()
        .sorted()
        .toList();
  }

  private DraftDecision between(
      Dossier one, String sign, Dossier other, @Nullable Relation relation) {
    return draft(anchors(one), anchors(other), relation, one.name() + sign + other.name());
  }

  private DraftDecision draft(
      List<String> subjects, List<String> targets, @Nullable Relation relation, String summary) {
    List<String> left =
        proposal.action().takesOut()
            ? anchors(
                members(subject).stream()
                    .filter(
                        member -> !member.picks().isEmpty() && !subjects.contains(member.anchor())))
            : List.of();
    return new DraftDecision(
        new Decision(proposal.action(), subjects, targets, relation, left), summary);
  }

  private Relation relation() {
    return Optional.ofNullable(proposal.relation())
        .orElseThrow(() -> new Refusal(Refusal.Cause.UNFITTING));
  }

  private Dossier sameKind() {
    Dossier other = find(proposal.other());
    require(!other.id().equals(subject.id()), Refusal.Cause.SAME);
    require(other.id().charAt(0) == subject.id().charAt(0), Refusal.Cause.UNFITTING);
    return other;
  }

  private List<String> picked() {
    require(!proposal.picks().isEmpty(), Refusal.Cause.NONE_PICKED);
    List<Member> members = members(subject);
    Set<String> picks = Set.copyOf(proposal.picks());
    require(
        members.stream()
            .flatMap(member -> member.picks().stream())
            .collect(toSet())
            .containsAll(picks),
        Refusal.Cause.GONE);
    return anchors(
        members.stream().filter(member -> member.picks().stream().anyMatch(picks::contains)));
  }

  private String pickedNames() {
    Stream<String> names =
        subject instanceof Dossier.OfWork work
            ? work.block().manifestations().stream()
                .filter(
                    edition ->
                        proposal.picks().contains(edition.id())
                            || edition.embodiments().stream()
                                .anyMatch(part -> proposal.picks().contains(part.expressionId())))
                .map(
                    edition ->
                        edition.description().title().name()
                            + Optional.ofNullable(edition.description().published())
                                .map(Years::cited)
                                .filter(date -> !date.isEmpty())
                                .map(date -> ", " + date)
                                .orElse(""))
            : ((Dossier.OfEntity) subject)
                .forms().stream()
                    .filter(form -> proposal.picks().contains(form.pick()))
                    .map(form -> (form.heading().name() + " " + form.heading().dates()).strip());
    List<String> first = names.limit(3).toList();
    return first.size() < 3 ? String.join("; ", first) : first.get(0) + "; " + first.get(1) + "; …";
  }

  private List<String> anchors(Dossier dossier) {
    return anchors(members(dossier).stream());
  }

  private static List<String> anchors(Stream<Member> members) {
    return members.map(Member::anchor).distinct().sorted().toList();
  }

  private List<Member> members(Dossier dossier) {
    if (dossier instanceof Dossier.OfEntity) {
      return store.names().rows(store.names().inGroups(List.of(Ids.number(dossier.id())))).stream()
          .map(row -> new Member(row.candidate().anchor(), List.of(Long.toString(row.id()))))
          .toList();
    }
    return claims(dossier).stream()
        .map(
            row ->
                new Member(
                    row.candidate().anchor(),
                    row.candidate().kind().embodies()
                        ? List.of(
                            Ids.edition(row.record()), Ids.version(row.placement().version().now()))
                        : List.of()))
        .toList();
  }

  /** The claims that make up the work, without those that only refer to it. */
  private List<ClaimTable.Row> claims(Dossier dossier) {
    return store.claims().rows(store.claims().ofWork(Ids.number(dossier.id()))).stream()
        .filter(
            row ->
                row.candidate().kind().embodies() || row.candidate().kind() == Claim.Kind.AUTHORITY)
        .toList();
  }

  private Dossier find(String id) {
    return dossiers.find(id).orElseThrow(() -> new Refusal(Refusal.Cause.GONE));
  }

  private static void require(boolean holds, Refusal.Cause otherwise) {
    if (!holds) {
      throw new Refusal(otherwise);
    }
  }
}
