package org.stemma.web.identify;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.index.WorkSummary;
import org.stemma.model.Format;
import org.stemma.model.Relation;
import org.stemma.model.Relationship;
import org.stemma.model.Work;
import org.stemma.web.Cover;
import org.stemma.web.Covers;
import org.stemma.web.Wording;

/** The works that stand in one relationship to the work on the page. */
record RelatedWorks(String label, List<Entry> entries, int more, String all) {
  private static final int IN_VIEW = 6;
  private static final int PARTS_IN_VIEW = 30;

  /** A related work. One that the library lacks has no link. */
  record Entry(String title, String href, List<String> details, Cover cover) {}

  /** Leaves out the works with the given ids, and collections, which are listed as editions. */
  static List<RelatedWorks> of(Visit visit, Work work, Set<String> shownElsewhere) {
    Map<Relation, List<Relationship>> groups =
        new TreeMap<>(
            comparing(Strand::of)
                .thenComparing(relation -> relation != Relation.FOLLOWS)
                .thenComparing(Comparator.naturalOrder()));
    work.relationships().stream()
        .filter(
            link ->
                link.relation() != Relation.AGGREGATED_IN
                    && !shownElsewhere.contains(link.targetId()))
        .sorted(comparing(link -> link.targetId().isEmpty()))
        .forEach(
            link -> groups.computeIfAbsent(link.relation(), unused -> new ArrayList<>()).add(link));
    List<String> ids =
        groups.values().stream()
            .flatMap(group -> inView(group).stream())
            .map(Relationship::targetId)
            .filter(id -> !id.isEmpty())
            .toList();
    Map<String, WorkSummary> held = ids.isEmpty() ? Map.of() : visit.catalogue().summaries(ids);
    return groups.values().stream()
        .map(
            group ->
                new RelatedWorks(
                    visit.words().label(group.get(0).relation()),
                    inView(group).stream()
                        .map(link -> entry(visit, link, held.get(link.targetId())))
                        .toList(),
                    group.size() - inView(group).size(),
                    MapState.listing(visit, work.id(), group.get(0).relation()).href()))
        .toList();
  }

  static Fact.Value value(Visit visit, Relationship link) {
    String href = link.targetId().isEmpty() ? "" : visit.urls().of(link.targetId());
    String note =
        Stream.of(link.creator(), visit.words().year(link.year()))
            .filter(part -> !part.isEmpty())
            .collect(joining(", "));
    return Fact.Value.link(link.title(), href).noting(note);
  }

  /** Who made it, what it is and when, as far as that is known. */
  static List<String> details(Wording words, Relationship link, @Nullable WorkSummary held) {
    Stream<String> details =
        held == null
            ? Stream.of(link.creator(), words.year(link.year()), words.text("related.lacking"))
            : Stream.of(
                Credits.firstName(held.creators()), kind(words, held), words.year(held.year()));
    return details.filter(detail -> !detail.isEmpty()).toList();
  }

  /** Says the format only of a work that is no book, such as a film of the same title. */
  static String kind(Wording words, WorkSummary work) {
    return work.formats().isEmpty() || work.formats().contains(Format.BOOK)
        ? ""
        : words.label(work.formats().get(0));
  }

  private static List<Relationship> inView(List<Relationship> group) {
    Relation relation = group.get(0).relation();
    int most =
        relation == Relation.AGGREGATES || relation == Relation.HAS_PART ? PARTS_IN_VIEW : IN_VIEW;
    return group.subList(0, Math.min(most, group.size()));
  }

  private static Entry entry(Visit visit, Relationship link, @Nullable WorkSummary held) {
    List<String> details = details(visit.words(), link, held);
    Covers covers = visit.site().covers();
    return held == null
        ? new Entry(link.title(), "", details, new Cover("", "", "cover lacking", ""))
        : new Entry(held.title().name(), visit.urls().of(held.id()), details, covers.of(held));
  }
}
