package org.stemma.rdf.describe;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.model.Declaration;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.Title;
import org.stemma.rdf.crosswalk.Resource;
import org.stemma.rdf.graph.RdfTerm;
import org.stemma.text.Folding;

/**
 * What an edition embodies.
 *
 * @param main empty where the edition only gathers its parts
 * @param collection whether it gathers them under a title of its own, and so is a work itself
 * @param declarations one for each version
 */
record EditionContents(
    Optional<RdfVersion> main,
    List<Reference> parts,
    boolean collection,
    List<Declaration> declarations) {
  static EditionContents of(RdfVersion only) {
    return new EditionContents(
        Optional.of(only), List.of(), false, List.of(only.declaration(true)));
  }

  static EditionContents of(Resource edition, String title) {
    List<Resource> listed = edition.all("edition.content");
    Set<RdfTerm> places = listed.stream().map(Resource::term).collect(toSet());
    List<RdfVersion> others =
        edition.nodes("edition.version").stream()
            .filter(v -> !places.contains(v.term()) && !v.is("version.layout"))
            .map(RdfVersion::of)
            .toList();
    boolean parallel =
        others.size() > 1
            && others.get(0).work().isPresent()
            && others.stream().map(v -> v.work().map(Resource::term)).distinct().count() == 1;
    Optional<RdfVersion> main =
        parallel ? Optional.of(others.get(0)) : main(others, title, !listed.isEmpty());
    boolean collection =
        main.isEmpty() && listed.isEmpty() && !title.isEmpty() && !title.contains(" ; ");
    Reference.Evidence evidence =
        main.isPresent() || collection
            ? Reference.Evidence.ENTRY
            : Reference.Evidence.TITLE_STATEMENT;
    Stream<Reference> parts =
        Stream.concat(
            others.stream()
                .filter(v -> !main.equals(Optional.of(v)))
                .map(v -> part(v, "", evidence)),
            listed.stream().map(v -> part(RdfVersion.of(v), v.detailText("title"), evidence)));
    Stream<Declaration> declarations =
        Stream.concat(
            others.stream().map(v -> v.declaration(parallel || main.equals(Optional.of(v)))),
            listed.stream().map(v -> RdfVersion.of(v).declaration(false)));
    return new EditionContents(main, parts.toList(), collection, declarations.toList());
  }

  /**
   * Finds the edition's main version. If it has one version, that is the main one, unless only the
   * titles say what the edition is and they differ, as with a poem in a magazine. If it has
   * several, the main one is the one that gathers the others or has the edition's title.
   */
  private static Optional<RdfVersion> main(
      List<RdfVersion> versions, String title, boolean restListed) {
    if (versions.size() == 1
        && (restListed || title.isEmpty() || versions.get(0).work().isPresent())) {
      return Optional.of(versions.get(0));
    }
    List<RdfVersion> gathering =
        versions.stream().filter(v -> v.expression().is("version.gathers")).toList();
    List<RdfVersion> named =
        versions.stream()
            .filter(
                v ->
                    v.workTitles().stream()
                        .anyMatch(t -> Folding.fold(t.full()).equals(Folding.fold(title))))
            .toList();
    return (gathering.size() == 1 ? gathering : named.size() == 1 ? named : List.<RdfVersion>of())
        .stream().findFirst();
  }

  private static Reference part(RdfVersion version, String titleHere, Reference.Evidence evidence) {
    List<Title> titles = new ArrayList<>(version.workTitles().stream().limit(1).toList());
    String shown =
        titleHere.isEmpty()
            ? RdfTitles.of(version.expression(), Title.Kind.PROPER).stream()
                .map(Title::full)
                .findFirst()
                .orElse("")
            : titleHere;
    if (titles.isEmpty() || (!shown.isEmpty() && !shown.equals(titles.get(0).full()))) {
      titles.add(Title.of(Title.Kind.PROPER, shown.isEmpty() ? RdfTitles.UNTITLED : shown));
    }

    return new Reference(
        Relation.HAS_PART,
        evidence,
        titles,
        version.contributions(),
        "",
        version.languages(),
        version.identifiers(),
        version.statements(),
        "");
  }
}
