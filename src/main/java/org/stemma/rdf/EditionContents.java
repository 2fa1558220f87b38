package org.stemma.rdf;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.model.Attribute;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.text.Folding;

/**
 * What an edition embodies.
 *
 * @param main empty where the edition only gathers its parts
 * @param collection whether it gathers them under a title of its own, and so is a work itself
 */
record EditionContents(Optional<Version> main, List<Reference> parts, boolean collection) {
  static EditionContents of(Resource edition, String title) {
    List<Resource> listed = edition.all("edition.content");
    Set<Term> places = listed.stream().map(Resource::term).collect(toSet());
    List<Version> others =
        edition.nodes("edition.version").stream()
            .filter(v -> !places.contains(v.term()) && !v.is("version.layout"))
            .map(Version::of)
            .toList();
    Optional<Version> main = main(others, title, !listed.isEmpty());
    boolean collection =
        main.isEmpty() && listed.isEmpty() && !title.isEmpty() && !title.contains(" ; ");
    Reference.Evidence evidence =
        main.isPresent() || collection
            ? Reference.Evidence.ENTRY
            : Reference.Evidence.TITLE_STATEMENT;
    Stream<Reference> parts =
        Stream.concat(
            listed.stream().map(v -> part(Version.of(v), v.detailText("title"), evidence)),
            others.stream()
                .filter(v -> !main.equals(Optional.of(v)))
                .map(v -> part(v, "", evidence)));
    return new EditionContents(main, parts.toList(), collection);
  }

  /**
   * The only version is the main one, unless nothing but the titles says what the edition is and
   * they differ: then it is a poem in a magazine. Of several, the one that gathers or names it.
   */
  private static Optional<Version> main(List<Version> versions, String title, boolean restListed) {
    if (versions.size() == 1
        && (restListed || title.isEmpty() || versions.get(0).work().isPresent())) {
      return Optional.of(versions.get(0));
    }
    List<Version> gathering =
        versions.stream().filter(v -> v.expression().is("version.gathers")).toList();
    List<Version> named =
        versions.stream()
            .filter(
                v ->
                    v.workTitles().stream()
                        .anyMatch(t -> Folding.fold(t.full()).equals(Folding.fold(title))))
            .toList();
    return (gathering.size() == 1 ? gathering : named.size() == 1 ? named : List.<Version>of())
        .stream().findFirst();
  }

  private static Reference part(Version version, String titleHere, Reference.Evidence evidence) {
    List<Title> titles = new ArrayList<>(version.workTitles().stream().limit(1).toList());
    String shown =
        titleHere.isEmpty()
            ? Titles.of(version.expression(), Title.Kind.PROPER).stream()
                .map(Title::full)
                .findFirst()
                .orElse("")
            : titleHere;
    if (titles.isEmpty() || (!shown.isEmpty() && !shown.equals(titles.get(0).full()))) {
      titles.add(Title.of(Title.Kind.PROPER, shown.isEmpty() ? EditionRecord.UNTITLED : shown));
    }
    List<Statement> statements = version.statements();
    return new Reference(
        Relation.HAS_PART,
        evidence,
        titles,
        version.contributions(),
        Statement.first(statements, Attribute.RESPONSIBILITY),
        version.languages(),
        version.identifiers(),
        statements,
        "");
  }
}
