package org.stemma.web.identify.related;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.index.WorkSummary;
import org.stemma.model.Relation;
import org.stemma.model.Relationship;
import org.stemma.model.Work;
import org.stemma.web.Cover;
import org.stemma.web.Covers;
import org.stemma.web.Wording;
import org.stemma.web.identify.map.MapState;
import org.stemma.web.identify.map.RelationGroup;
import org.stemma.web.identify.page.Credits;
import org.stemma.web.identify.page.DescriptionParts;
import org.stemma.web.identify.page.PageRequest;

/** The works that stand in one relationship to the work on the page. */
@Internal
public record RelatedWorks(String label, List<Entry> entries, int more, String all) {
  private static final int IN_VIEW = 6;
  private static final int PARTS_IN_VIEW = 30;

  /** A related work. One that the library lacks has no link. */
  record Entry(String title, String href, List<String> details, Cover cover) {}

  /** Leaves out the works with the given ids, and collections, which are listed as editions. */
  private static Map<Relation, List<Relationship>> groups(Work work, Set<String> shownElsewhere) {
    Map<Relation, List<Relationship>> groups =
        new TreeMap<>(
            comparing(RelationGroup::of)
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
    return groups;
  }

  /** The works whose summaries the page needs. */
  static List<String> idsInView(Work work, Set<String> shownElsewhere) {
    return groups(work, shownElsewhere).values().stream()
        .flatMap(group -> inView(group).stream())
        .map(Relationship::targetId)
        .filter(id -> !id.isEmpty())
        .toList();
  }

  public static List<RelatedWorks> of(
      PageRequest request, Work work, Set<String> shownElsewhere, Map<String, WorkSummary> held) {
    return groups(work, shownElsewhere).values().stream()
        .map(
            group ->
                new RelatedWorks(
                    request.words().label(group.get(0).relation()),
                    inView(group).stream()
                        .map(link -> entry(request, link, held.get(link.targetId())))
                        .toList(),
                    group.size() - inView(group).size(),
                    MapState.listing(request, work.id(), group.get(0).relation()).href()))
        .toList();
  }

  /** Who made it, what it is and when, as far as that is known. */
  static List<String> details(Wording words, Relationship link, @Nullable WorkSummary held) {
    Stream<String> details =
        held == null
            ? Stream.of(link.creator(), words.year(link.year()), words.text("related.lacking"))
            : Stream.of(
                Credits.firstName(held.creators()),
                DescriptionParts.formatUnlessBook(words, held),
                words.year(held.year()));
    return details.filter(detail -> !detail.isEmpty()).toList();
  }

  private static List<Relationship> inView(List<Relationship> group) {
    Relation relation = group.get(0).relation();
    int most =
        relation == Relation.AGGREGATES || relation == Relation.HAS_PART ? PARTS_IN_VIEW : IN_VIEW;
    return group.subList(0, Math.min(most, group.size()));
  }

  private static Entry entry(PageRequest request, Relationship link, @Nullable WorkSummary held) {
    List<String> details = details(request.words(), link, held);
    Covers covers = request.covers();
    return held == null
        ? new Entry(link.title(), "", details, new Cover("", "", "cover lacking", ""))
        : new Entry(
            request.words().title(held).name(),
            request.urls().of(held.id()),
            details,
            covers.of(held, request.words()));
  }
}
