package org.stemma.search;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stemma.index.Facet;
import org.stemma.model.EntityRef;
import org.stemma.model.Format;
import org.stemma.model.Item;

/** What a search should list, worked out by looking at every edition and every copy. */
record BruteForce(Stacks stacks) {
  /** The ids of the works, versions or editions. */
  Set<String> listed(SearchState state) {
    Set<String> ids = new HashSet<>();
    for (EditionDraft edition : stacks.editions) {
      boolean once = state.listing() == Listing.EDITION;
      for (WorkDraft work : once ? edition.works.subList(0, 1) : edition.works) {
        if (passes(state, work, edition)) {
          ids.add(
              switch (state.listing()) {
                case WORK -> work.id;
                case VERSION -> work.versionIn(edition);
                case EDITION -> edition.id;
              });
        }
      }
    }
    return ids;
  }

  static List<String> values(Facet facet, WorkDraft work, EditionDraft edition) {
    return switch (facet) {
      case FORMAT -> edition.formats.stream().map(Format::code).toList();
      case LANGUAGE -> List.of(edition.language);
      case ONLINE -> edition.links.isEmpty() ? List.of() : List.of("yes");
      case BRANCH -> edition.items.stream().map(Item::branch).toList();
      case AVAILABILITY ->
          edition.items.stream().map(BruteForce::availability).filter(a -> !a.isEmpty()).toList();
      case CREATOR -> work.credits.stream().map(credit -> credit.agent().id()).toList();
      case CONTRIBUTOR -> edition.credits.stream().map(credit -> credit.agent().id()).toList();
      case SUBJECT -> work.subjects.stream().map(EntityRef::id).toList();
      case CONTENT_TYPE -> List.of("text");
      default -> List.of();
    };
  }

  private static boolean passes(SearchState state, WorkDraft work, EditionDraft edition) {
    for (Facet facet : Facet.values()) {
      List<String> has = values(facet, work, edition);
      List<String> chosen = state.values(facet);
      boolean enough =
          (facet.needsAll() || chosen.isEmpty())
              ? has.containsAll(chosen)
              : !Collections.disjoint(has, chosen);
      if (!enough || !Collections.disjoint(has, state.exclusions(facet))) {
        return false;
      }
    }
    List<String> branches = state.values(Facet.BRANCH);
    List<String> statuses = state.values(Facet.AVAILABILITY);
    return (branches.isEmpty()
            || statuses.isEmpty()
            || edition.items.stream()
                .anyMatch(c -> branches.contains(c.branch()) && statuses.contains(availability(c))))
        && work.credits.stream().anyMatch(credit -> credit.agent().name().contains(state.query()))
        && within(state.range(DateFacet.CREATED), work.year)
        && within(state.range(DateFacet.PUBLISHED), edition.year);
  }

  private static String availability(Item copy) {
    return switch (copy.status()) {
      case AVAILABLE, LIBRARY_USE_ONLY -> "available";
      case UNKNOWN -> "";
      default -> "unavailable";
    };
  }

  private static boolean within(YearRange range, Integer year) {
    return range.isAny()
        || (year != null
            && (range.from() == null || year >= range.from())
            && (range.to() == null || year <= range.to()));
  }
}
