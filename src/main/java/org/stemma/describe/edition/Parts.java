package org.stemma.describe.edition;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.stemma.model.Contribution;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.Title;
import org.stemma.text.Folding;

/** Puts together what different fields say of the same contained work. */
final class Parts {
  private Parts() {}

  static void reconcile(EditionBuilder draft, List<Contribution> contributions) {
    placeOriginals(draft);
    Map<String, Reference> listed = new HashMap<>();
    if (draft.references.stream().anyMatch(Parts::isEntry)) {
      for (Reference line : draft.references) {
        if (isListed(line)) {
          line.titles().forEach(title -> listed.putIfAbsent(key(title), line));
        }
      }
    }
    Set<Reference> result = new LinkedHashSet<>();
    for (Reference reference : draft.references) {
      Title title = reference.titles().get(0);
      Reference line = isEntry(reference) ? listed.get(key(title)) : null;
      if (line != null) {
        result.add(asListed(reference, line, contributions));
      } else if (reference.evidence() == Reference.Evidence.ADDED_TITLE
          && reference.relation() == Relation.RELATED) {
        // Until 1993 field 740 also held the edition's own variant titles.
        draft.add(TitleText.as(Title.Kind.VARIANT, title));
        if (!Folding.fold(draft.titles.get(0).full()).contains(key(title))) {
          result.add(reference);
        }
      } else {
        result.add(reference);
      }
    }
    draft.references.clear();
    draft.references.addAll(result);
  }

  /**
   * One original title is the edition's own. Several are those of the works in it, in their order.
   */
  private static void placeOriginals(EditionBuilder draft) {
    List<Title> several =
        draft.originals.values().stream()
            .filter(titles -> titles.size() > 1)
            .findFirst()
            .orElse(List.of());
    Set<String> ofParts = several.stream().map(Parts::key).collect(toSet());
    for (List<Title> titles : draft.originals.values()) {
      if (titles.size() == 1 && !ofParts.contains(key(titles.get(0)))) {
        draft.add(titles.get(0));
      }
    }
    if (several.isEmpty()) {
      return;
    }
    draft.references.replaceAll(
        reference ->
            reference.relation() == Relation.DERIVED_FROM
                    && ofParts.contains(key(reference.titles().get(0)))
                ? new Reference(
                    Relation.HAS_PART,
                    reference.evidence(),
                    reference.titles(),
                    reference.contributions(),
                    reference.responsibility(),
                    List.of(),
                    List.of(),
                    List.of(),
                    "")
                : reference);
    for (Reference.Evidence evidence :
        List.of(Reference.Evidence.TITLE_STATEMENT, Reference.Evidence.CONTENTS)) {
      if (inOrder(draft, several)
          && draft.references.stream().filter(reference -> reference.evidence() == evidence).count()
              == several.size()) {
        Iterator<Title> next = several.iterator();
        draft.references.replaceAll(
            reference ->
                reference.evidence() == evidence ? withTitle(reference, next.next()) : reference);
        return;
      }
    }
    if (draft.references.stream().filter(Parts::isOnTitlePage).count() == several.size()) {
      // The same works twice, in no known order. They go by their original titles.
      Iterator<Title> next = several.iterator();
      draft.references.replaceAll(
          reference ->
              isOnTitlePage(reference) && reference.responsibility().equals(draft.responsibility())
                  ? References.part(reference.evidence(), next.next(), reference.responsibility())
                  : reference);
    }
    Set<String> named =
        draft.references.stream()
            .filter(r -> r.relation() == Relation.HAS_PART)
            .flatMap(r -> r.titles().stream())
            .map(Parts::key)
            .collect(toSet());
    several.stream()
        .filter(title -> !named.contains(key(title)))
        .forEach(
            title ->
                draft.references.add(References.part(Reference.Evidence.ADDED_TITLE, title, "")));
  }

  static Reference withTitle(Reference part, Title title) {
    List<Title> titles =
        Stream.concat(part.titles().stream(), Stream.of(title)).distinct().toList();
    return new Reference(
        part.relation(),
        part.evidence(),
        titles,
        part.contributions(),
        part.responsibility(),
        part.languages(),
        part.identifiers(),
        part.statements(),
        part.label());
  }

  /** An entry for a title that the contents list is for a part, whatever its indicator says. */
  private static Reference asListed(
      Reference entry, Reference line, List<Contribution> contributions) {
    boolean translated =
        line.titles().stream().anyMatch(title -> title.kind() == Title.Kind.ORIGINAL);
    boolean ofMainCreator =
        translated && entry.contributions().isEmpty() && line.responsibility().isEmpty();
    List<Title> titles =
        Stream.concat(
                entry.titles().stream(),
                line.titles().stream()
                    .filter(title -> !key(title).equals(key(entry.titles().get(0)))))
            .toList();
    return new Reference(
        Relation.HAS_PART,
        entry.evidence(),
        titles,
        ofMainCreator
            ? contributions.stream().filter(Contribution::primary).toList()
            : entry.contributions(),
        line.responsibility(),
        entry.languages(),
        entry.identifiers(),
        entry.statements(),
        entry.label());
  }

  private static boolean isEntry(Reference reference) {
    return (reference.evidence() == Reference.Evidence.ENTRY
            || reference.evidence() == Reference.Evidence.ADDED_TITLE)
        && (reference.relation() == Relation.RELATED || reference.relation() == Relation.HAS_PART);
  }

  private static boolean isListed(Reference reference) {
    return reference.evidence() == Reference.Evidence.CONTENTS
        || reference.evidence() == Reference.Evidence.TITLE_STATEMENT;
  }

  /** Entries drop the article that a contents note keeps. */
  private static String key(Title title) {
    String folded = Folding.fold(title.filing());
    return folded.startsWith("the ")
        ? folded.substring(4)
        : folded.startsWith("a ") ? folded.substring(2) : folded;
  }

  /** Repeated fields come in any order, unless the uniform title shows the first to be first. */
  private static boolean inOrder(EditionBuilder draft, List<Title> originals) {
    String first = key(originals.get(0));
    return draft.originalsInOrder
        || (originals.size() == 2
            && draft.titles.stream()
                .filter(title -> title.kind() == Title.Kind.UNIFORM)
                .map(Parts::key)
                .anyMatch(
                    uniform ->
                        StringUtils.getCommonPrefix(uniform, first).length() * 4
                            >= first.length() * 3));
  }

  private static boolean isOnTitlePage(Reference reference) {
    return reference.evidence() == Reference.Evidence.TITLE_STATEMENT;
  }
}
