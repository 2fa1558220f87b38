package org.stemma.index;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.stemma.model.Attribute;
import org.stemma.model.EditionDescription;
import org.stemma.model.Expression;
import org.stemma.model.Identifier;
import org.stemma.model.Item;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.Statement;
import org.stemma.model.Trait;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;

/** Makes the small stored values from which results are drawn. */
final class Cards {
  private static final int CREDITS = 4;
  private static final int BRANCHES = 8;
  private static final int SUMMARY_LENGTH = 240;

  private final WorkBlock block;
  private final List<VersionInEdition> appearances;
  private final Map<String, Copies> copiesByVersion = new HashMap<>();
  private final List<EditionGroup> groups;
  private final Map<String, Integer> editionsByVersion = new HashMap<>();

  Cards(WorkBlock block, List<VersionInEdition> appearances, List<EditionGroup> groups) {
    this.block = block;
    this.appearances = appearances;
    Set<List<String>> counted = new HashSet<>();
    for (VersionInEdition each : appearances) {
      boolean first = counted.add(List.of(each.version().id(), each.edition().holder().id()));
      copiesByVersion.merge(
          each.version().id(), first ? Copies.of(each.edition()) : Copies.NONE, Copies::plus);
    }
    this.groups = groups;
    Set<String> leading = groups.stream().map(group -> group.first().id()).collect(toSet());
    appearances.stream()
        .filter(each -> leading.contains(each.edition().id()))
        .forEach(each -> editionsByVersion.merge(each.version().id(), 1, Integer::sum));
  }

  WorkCard work() {
    Work work = block.work();
    Copies copies = Copies.NONE;
    // A story's own record and its anthology may both be here, with the same copies.
    Set<String> counted = new HashSet<>();
    for (Manifestation edition : block.manifestations()) {
      if (counted.add(edition.holder().id())) {
        copies = copies.plus(Copies.of(edition));
      }
    }
    List<VersionInEdition> forCover =
        appearances.stream()
            .filter(VersionInEdition::isMain)
            .sorted(comparingInt(StaticRank::ofEdition).reversed())
            .toList();
    WorkSummary summary =
        new WorkSummary(
            work.id(),
            work.kind(),
            work.title(),
            first(CREDITS, CreditRoles.creators(work)),
            work.year(),
            work.originalLanguage(),
            commonestFirst(each -> each.version().languages()),
            commonestFirst(each -> each.edition().description().formats()),
            work.expressions().size(),
            block.manifestations().size(),
            copies,
            appearances.stream().anyMatch(each -> each.edition().hasOnlineAccess()),
            beginning(Statement.first(work.statements(), Attribute.SUMMARY)),
            firstGiven(forCover, Cards::isbn),
            firstGiven(forCover, Cards::image),
            commonestFirst(each -> Trait.carriers(each.edition().description().traits())),
            work.localTitles(),
            groups.size());
    return new WorkCard(summary, Clues.of(block));
  }

  EditionCard edition(VersionInEdition appearance, List<String> shelfMarks) {
    Manifestation edition = appearance.edition();
    EditionDescription description = edition.description();
    List<Item> copies = edition.items().stream().sorted(comparing(Item::status)).toList();
    Set<String> branches = new LinkedHashSet<>();
    copies.forEach(copy -> branches.add(copy.branch()));
    edition.holdings().forEach(holding -> branches.add(holding.branch()));
    branches.remove("");
    EditionSummary summary =
        new EditionSummary(
            edition.id(),
            block.work().id(),
            version(appearance.version()),
            appearance.embodiment().role(),
            description.title(),
            description.first(Attribute.EDITION),
            description.first(Attribute.PUBLISHER),
            appearance.knownYear(),
            description.formats(),
            Copies.of(edition),
            appearance.edition().hasOnlineAccess(),
            firstGiven(copies, Item::callNumber),
            first(BRANCHES, List.copyOf(branches)),
            isbn(appearance),
            image(appearance),
            description.published(),
            Trait.carriers(description.traits()));
    return new EditionCard(summary, Clues.of(appearance), shelfMarks);
  }

  private EditionSummary.Version version(Expression version) {
    return new EditionSummary.Version(
        version.id(),
        version.title(),
        version.languages(),
        version.contentType(),
        version.revision(),
        version.abridged(),
        first(CREDITS, version.credits()),
        version.year(),
        version.manifestationIds().size(),
        requireNonNull(copiesByVersion.get(version.id())),
        editionsByVersion.getOrDefault(version.id(), 0));
  }

  private <T> List<T> commonestFirst(Function<VersionInEdition, List<T>> values) {
    if (appearances.size() == 1) {
      return values.apply(appearances.get(0));
    }
    Map<T, Integer> counts = new LinkedHashMap<>();
    appearances.forEach(each -> values.apply(each).forEach(v -> counts.merge(v, 1, Integer::sum)));
    return counts.entrySet().stream()
        .sorted(Map.Entry.<T, Integer>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String isbn(VersionInEdition appearance) {
    return firstGiven(
        appearance.edition().description().identifiers(),
        id -> id.scheme() == Identifier.Scheme.ISBN ? id.value() : "");
  }

  private static String image(VersionInEdition appearance) {
    return firstGiven(
        appearance.edition().links(),
        link -> link.kind() == Link.Kind.COVER || link.kind() == Link.Kind.IMAGE ? link.url() : "");
  }

  private static <T> String firstGiven(List<T> things, Function<T, String> text) {
    for (T thing : things) {
      String value = text.apply(thing);
      if (!value.isEmpty()) {
        return value;
      }
    }
    return "";
  }

  private static <T> List<T> first(int most, List<T> all) {
    return all.size() <= most ? all : all.subList(0, most);
  }

  private static String beginning(String text) {
    if (text.length() <= SUMMARY_LENGTH) {
      return text;
    }
    int space = text.lastIndexOf(' ', SUMMARY_LENGTH);
    int end = space > SUMMARY_LENGTH / 2 ? space : text.offsetByCodePoints(0, SUMMARY_LENGTH / 2);
    return text.substring(0, end) + "…";
  }
}
