package org.stemma.rdf.describe;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Attribute;
import org.stemma.model.ContentType;
import org.stemma.model.Contribution;
import org.stemma.model.Declaration;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Reference;
import org.stemma.model.Relation;
import org.stemma.model.Role;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.model.Work;
import org.stemma.rdf.crosswalk.Category;
import org.stemma.rdf.crosswalk.Resource;
import org.stemma.text.Folding;

/**
 * An expression with its work. Where a source leaves the work out, the expression stands for both.
 */
record RdfVersion(Resource expression, Optional<Resource> work) {
  static RdfVersion of(Resource expression) {
    // A complex work may be a whole cycle, so the narrowest work is the safest.
    return new RdfVersion(
        expression,
        expression.nodes("version.work").stream()
            .min(comparing((Resource w) -> w.is("work.complex")).thenComparing(Resource::term)));
  }

  List<Identifier> identifiers() {
    Resource source = work.orElse(expression);
    // The work's identifiers. Clustering joins works that share any identifier, so one that the
    // source gives to two of its works is left out. A second identifier from the source itself is
    // left out too, since two numbers from one file are taken to mean two works.
    Set<String> shared =
        source.all("any.same").stream()
            .filter(link -> link.nodes("any.same-for").size() > 1)
            .map(Resource::id)
            .collect(toSet());
    String folder =
        source.id().substring(0, source.id().length() - source.term().localName().length());
    Stream<String> works =
        Stream.concat(
            Stream.of(work.map(Resource::id).orElse(expression.term().part("work").text())),
            RdfHeadings.links(source).stream()
                .filter(id -> !shared.contains(id) && !id.startsWith(folder)));
    return Stream.concat(
            works.map(id -> new Identifier(Identifier.Scheme.WORK, id)),
            Stream.of(new Identifier(Identifier.Scheme.EXPRESSION, expression.id())))
        .toList();
  }

  /**
   * The work's title as {@code UNIFORM}, then the others unless its own record has them. Empty
   * where nothing has a title.
   */
  List<Title> workTitles() {
    List<Title> own =
        work.map(
                w ->
                    hasWorkRecord()
                        ? RdfTitles.preferred(w, Title.Kind.UNIFORM)
                        : RdfTitles.of(w, Title.Kind.UNIFORM))
            .orElse(List.of());
    List<Title> titles =
        new ArrayList<>(own.isEmpty() ? RdfTitles.of(expression, Title.Kind.UNIFORM) : own);
    String number = expression.first("version.music-number");
    if (own.isEmpty()
        && !titles.isEmpty()
        && !Folding.fold(titles.get(0).main()).contains(Folding.fold(number))) {
      titles.set(
          0,
          new Title(
              Title.Kind.UNIFORM, titles.get(0).main(), titles.get(0).subtitle(), number, 0, ""));
    }
    return titles;
  }

  List<Contribution> contributions() {
    List<Contribution> all = new ArrayList<>(work.map(WorkRecord::creators).orElse(List.of()));
    boolean madeTheWork = all.isEmpty();
    all.addAll(RdfAgents.inRoles(expression, Role.CONTRIBUTOR, "version.credit", "any.credit"));
    List<Contribution> performed =
        RdfAgents.withOthers(all, expression, Role.PERFORMER, "version.performer");
    List<Contribution> everyone =
        RdfAgents.withOthers(
            performed,
            expression,
            madeTheWork ? Role.CREATOR : Role.CONTRIBUTOR,
            "version.creator");
    return RdfAgents.withPrimary(everyone, work.map(WorkRecord::accessPoint).orElse(""));
  }

  List<String> languages() {
    List<String> stated = RdfNotes.languages(expression.all("version.language"));
    boolean guessable = stated.isEmpty() && work.isEmpty() && contentType() == ContentType.TEXT;
    return guessable ? RdfTitles.language(expression).stream().toList() : stated;
  }

  List<String> originalLanguages() {
    return work.map(w -> RdfNotes.languages(w.all("work.language"))).orElse(List.of());
  }

  ContentType contentType() {
    Optional<ContentType> stated =
        categories().stream().flatMap(c -> c.as(Category.CONTENT).stream()).findFirst();
    if (stated.isPresent()) {
      return stated.get();
    }
    boolean music =
        expression.is("version.key")
            || expression.is("version.medium")
            || expression.is("version.music")
            || RdfAgents.inRoles(expression, Role.CONTRIBUTOR, "version.credit").stream()
                .anyMatch(c -> c.role() == Role.COMPOSER);
    if (expression.is("version.recording")) {
      return music ? ContentType.PERFORMED_MUSIC : ContentType.SOUNDS;
    }
    return music ? ContentType.NOTATED_MUSIC : ContentType.TEXT;
  }

  Declaration declaration(boolean main) {
    Work.Kind kind =
        work.flatMap(
                w ->
                    w.all("work.category", "any.category").stream()
                        .flatMap(c -> Category.WORK.parse(c.term()).stream())
                        .findFirst()
                        .or(
                            () ->
                                w.is("work.serial")
                                    ? Optional.of(Work.Kind.SERIAL)
                                    : Optional.empty())
                        .or(
                            () ->
                                w.is("work.aggregating")
                                    ? Optional.of(Work.Kind.AGGREGATING)
                                    : Optional.empty()))
            .orElse(null);
    return new Declaration(
        expression.id(),
        work.isEmpty() || kind == null ? "" : expression.first("any.label"),
        main,
        kind,
        year(),
        originalLanguages().stream().findFirst().orElse(""),
        contentType(),
        Statement.first(RdfNotes.of(expression, "version"), Attribute.EDITION),
        traits().contains(Trait.ABRIDGED),
        isOwnExport());
  }

  private boolean isOwnExport() {
    return work.filter(
            w -> w.all("work.category", "any.category").stream().anyMatch(Resource::isOwnTerm))
        .isPresent();
  }

  List<Trait> traits() {
    Stream<Trait> serial = work.filter(w -> w.is("work.serial")).map(w -> Trait.SERIAL).stream();
    return Stream.concat(
            serial, categories().stream().flatMap(c -> Category.TRAIT.parse(c.term()).stream()))
        .toList();
  }

  @Nullable Integer year() {
    if (isOwnExport()) {
      // Stemma dates a work only where it knows, so a version's date must not stand in.
      return TimeSpan.of(work.orElseThrow(), "work.date").from();
    }
    return Stream.concat(
            work.stream().map(w -> TimeSpan.of(w, "work.date")),
            Stream.of(TimeSpan.of(expression, "version.date")))
        .flatMap(span -> Stream.ofNullable(span.from()))
        .findFirst()
        .orElse(null);
  }

  List<Statement> statements() {
    return Stream.concat(
            work.stream().flatMap(w -> RdfNotes.of(w, "work").stream()),
            RdfNotes.of(expression, "version").stream())
        .distinct()
        .toList();
  }

  List<Heading> subjects() {
    return Stream.concat(
            work.stream().flatMap(w -> RdfSubjects.ofWork(w).stream()),
            RdfSubjects.of(expression.all("version.subject"), expression.all("version.genre"))
                .stream())
        .distinct()
        .toList();
  }

  /** Whether the work's other titles and its links are in a record of its own. */
  boolean hasWorkRecord() {
    return work.filter(WorkRecord::existsFor).isPresent();
  }

  /** The links of the version and its work, less those that the work's own record has. */
  List<Reference> references() {
    List<Reference> own =
        RdfReferences.of(
            expression,
            "version",
            Identifier.Scheme.EXPRESSION,
            relation ->
                !hasWorkRecord()
                    || (relation != Relation.DERIVED_FROM && relation != Relation.SOURCE_OF));
    return Stream.concat(
            work.filter(w -> !hasWorkRecord()).stream()
                .flatMap(w -> RdfReferences.of(w, "work", Identifier.Scheme.WORK).stream()),
            own.stream())
        .toList();
  }

  List<Heading> origins() {
    return work.stream()
        .flatMap(w -> w.all("work.place").stream())
        .map(p -> RdfHeadings.of(p, Heading.Kind.PLACE))
        .filter(h -> !h.name().isEmpty())
        .toList();
  }

  private List<Resource> categories() {
    return expression.all("version.category", "any.category");
  }
}
