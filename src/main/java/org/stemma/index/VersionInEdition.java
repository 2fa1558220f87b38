package org.stemma.index;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Classification;
import org.stemma.model.Embodiment;
import org.stemma.model.Expression;
import org.stemma.model.Manifestation;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.model.Years;

/**
 * One version of a work in one edition.
 *
 * @param versionsInEdition all the work's versions there: two, where a text faces its translation
 */
record VersionInEdition(
    Work work,
    Expression version,
    Manifestation edition,
    Embodiment embodiment,
    List<Expression> versionsInEdition) {
  private static final int MOST_BOUND_TOGETHER = 4;

  /** Those of a block, with the editions of each version next to each other. */
  static List<VersionInEdition> of(WorkBlock block) {
    Work work = block.work();
    Map<String, Expression> versions = new HashMap<>();
    Map<String, List<VersionInEdition>> byVersion = new LinkedHashMap<>();
    for (Expression version : work.expressions()) {
      versions.put(version.id(), version);
      byVersion.put(version.id(), new ArrayList<>());
    }
    for (Manifestation edition : block.manifestations()) {
      List<Expression> here = new ArrayList<>(1);
      for (Embodiment embodiment : edition.embodiments()) {
        Expression version = versions.get(embodiment.expressionId());
        if (version != null && here.stream().noneMatch(v -> v.id().equals(version.id()))) {
          here.add(version);
          requireNonNull(byVersion.get(version.id()))
              .add(new VersionInEdition(work, version, edition, embodiment, here));
        }
      }
    }
    List<VersionInEdition> all = new ArrayList<>();
    byVersion.values().forEach(all::addAll);
    return all;
  }

  /**
   * Whether this is the first version in its edition. That is true exactly once for each edition,
   * also for an anthology that appears under many works.
   */
  boolean isHome() {
    return edition.embodiments().get(0).expressionId().equals(version.id());
  }

  boolean isMain() {
    return embodiment.role() == Embodiment.Role.MAIN;
  }

  /**
   * Whether the edition's own title, editor and publisher should find this work. An anthology's do
   * not, or a search for it would fill a page with the works that it contains.
   */
  boolean speaksForWork() {
    List<Embodiment> all = edition.embodiments();
    return isMain()
        || isHome()
        || (all.size() <= MOST_BOUND_TOGETHER && all.get(0).role() != Embodiment.Role.MAIN);
  }

  /** The year that it is sorted, counted and filtered under, which is not always one to show. */
  @Nullable Integer filingYear() {
    Years published = edition.description().published();
    return published == null ? null : published.filingYear();
  }

  @Nullable Integer knownYear() {
    Years published = edition.description().published();
    return published == null ? null : published.knownYear();
  }

  /** Those of the copies, then the class numbers. */
  List<String> callNumbers() {
    Set<String> numbers = new LinkedHashSet<>();
    edition.items().forEach(copy -> numbers.add(copy.callNumber()));
    edition.holdings().forEach(holding -> numbers.add(holding.callNumber()));
    edition.description().classifications().stream()
        .sorted(comparing(Classification::scheme))
        .forEach(classification -> numbers.add(classification.number()));
    numbers.remove("");
    return List.copyOf(numbers);
  }
}
