package org.stemma.web.identify.edition;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.index.Facet;
import org.stemma.model.Attribute;
import org.stemma.model.Credit;
import org.stemma.model.EditionDescription;
import org.stemma.model.EntityRef;
import org.stemma.model.Identifier;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.text.Folding;
import org.stemma.web.Wording;
import org.stemma.web.identify.page.DescriptionParts;
import org.stemma.web.identify.page.Fact;
import org.stemma.web.identify.page.FactList;
import org.stemma.web.identify.page.PageRequest;

/** The full description of an edition, less the title, summary and contents. */
final class EditionFacts {
  private static final Set<Attribute> SHOWN_APART =
      EnumSet.of(Attribute.SUMMARY, Attribute.CONTENTS);
  private static final Set<Attribute> IMPRINT =
      EnumSet.of(
          Attribute.PUBLICATION_PLACE,
          Attribute.PUBLISHER,
          Attribute.PUBLICATION_DATE,
          Attribute.COUNTRY);
  private static final Set<Identifier.Scheme> INTERNAL =
      EnumSet.of(
          Identifier.Scheme.WORK, Identifier.Scheme.EXPRESSION, Identifier.Scheme.CONTROL_NUMBER);
  private static final Set<Trait> AUDIENCES =
      EnumSet.range(Trait.FOR_CHILDREN, Trait.FOR_SPECIALISTS);
  private static final Set<Trait> AIDS = EnumSet.range(Trait.LARGE_PRINT, Trait.SIGN_LANGUAGE);

  private final PageRequest request;
  private final Wording words;
  private final Manifestation edition;
  private final EditionDescription description;
  private final FactList facts = new FactList();

  private EditionFacts(PageRequest request, Manifestation edition) {
    this.request = request;
    this.edition = edition;
    words = request.words();
    description = edition.description();
  }

  static List<Fact> of(PageRequest request, Manifestation edition) {
    EditionFacts all = new EditionFacts(request, edition);
    all.addTitles();
    all.addPeople();
    all.addLanguages();
    all.addHost();
    all.addStatements();
    DescriptionParts.addSeries(request, all.facts, edition.series());
    DescriptionParts.addSubjects(request, all.facts, edition.subjects());
    all.addNumbers();
    all.addLinks();
    return all.facts.facts();
  }

  private void addTitles() {
    description.titles().stream()
        .skip(1)
        .filter(
            title -> !Folding.fold(title.name()).equals(Folding.fold(description.title().name())))
        .forEach(title -> facts.add(words.label(title.kind()), Fact.Value.of(title)));
  }

  private void addPeople() {
    description.statements().stream()
        .filter(statement -> statement.attribute() == Attribute.RESPONSIBILITY)
        .forEach(
            statement ->
                facts.add(words.label(Attribute.RESPONSIBILITY), Fact.Value.of(statement)));
    Map<String, String> originals = new HashMap<>();
    description
        .contributions()
        .forEach(c -> originals.putIfAbsent(c.agent().name(), c.agent().originalScript()));
    for (Credit credit : edition.credits().stream().sorted(comparing(Credit::role)).toList()) {
      EntityRef agent = credit.agent();
      facts.add(
          words.label(credit.role()),
          new Fact.Value(
              agent.name(),
              request.urls().of(agent.id()),
              DescriptionParts.dates(agent),
              originals.getOrDefault(agent.filingName(), "")));
    }
  }

  private void addLanguages() {
    String parallel = description.has(Trait.PARALLEL_TEXT) ? words.label(Trait.PARALLEL_TEXT) : "";
    facts.add(
        words.label(Facet.LANGUAGE),
        Fact.Value.of(languages(description.languages())).noting(parallel));
    if (!description.originalLanguages().equals(description.languages())) {
      facts.add(words.label(Facet.ORIGINAL_LANGUAGE), languages(description.originalLanguages()));
    }
    String abridged = description.has(Trait.ABRIDGED) ? words.label(Trait.ABRIDGED) : "";
    facts.add(
        words.label(Facet.FORMAT),
        Fact.Value.of(String.join(", ", EditionLabels.formats(words, description)))
            .noting(abridged));
  }

  /** Where an article, chapter or track appeared: the title, imprint, volume and pages. */
  private void addHost() {
    description
        .hostEntry()
        .filter(entry -> !entry.statements().isEmpty())
        .ifPresent(
            entry ->
                facts.add(
                    words.text("edition.published-in"),
                    Stream.concat(
                            entry.titles().stream()
                                .skip(Math.max(0, entry.titles().size() - 1))
                                .map(Title::name),
                            entry.statements().stream().map(Statement::value))
                        .filter(part -> !part.isEmpty())
                        .collect(joining(", "))));
  }

  private void addStatements() {
    boolean wholeImprint = !description.first(Attribute.PUBLICATION).isEmpty();
    description.statements().stream()
        .filter(statement -> !SHOWN_APART.contains(statement.attribute()))
        .filter(statement -> !(wholeImprint && IMPRINT.contains(statement.attribute())))
        .filter(
            statement ->
                statement.attribute() != Attribute.SERIES_STATEMENT
                    || edition.series().isEmpty()
                    || !statement.originalScript().isEmpty())
        .filter(statement -> !isLinkedBelow(statement))
        .sorted(comparing(Statement::attribute))
        .forEach(
            statement -> facts.add(words.label(statement.attribute()), Fact.Value.of(statement)));
    description.traits().stream()
        .filter(AUDIENCES::contains)
        .map(words::label)
        .forEach(audience -> facts.add(words.label(Attribute.AUDIENCE), audience));
    description.traits().stream()
        .filter(AIDS::contains)
        .forEach(aid -> facts.add(words.label(Attribute.ACCESSIBILITY), words.label(aid)));
  }

  /** Whether a form or heading, such as "Drama", only repeats one of the linked subjects. */
  private boolean isLinkedBelow(Statement statement) {
    return (statement.attribute() == Attribute.FORM
            || statement.attribute() == Attribute.SUBJECT_HEADING)
        && statement.originalScript().isEmpty()
        && edition.subjects().stream()
            .anyMatch(subject -> subject.name().equalsIgnoreCase(statement.value()));
  }

  private void addNumbers() {
    description
        .classifications()
        .forEach(
            number ->
                facts.add(
                    words.label(Facet.CLASSIFICATION),
                    DescriptionParts.classNumber(request, number)));
    description.identifiers().stream()
        .filter(identifier -> !INTERNAL.contains(identifier.scheme()))
        .forEach(
            identifier ->
                facts.addInline(
                    words.label(identifier.scheme()),
                    Stream.of(Fact.Value.of(identifier.value()))));
  }

  private void addLinks() {
    edition
        .relationships()
        .forEach(
            link ->
                facts.add(
                    words.label(link.relation()), DescriptionParts.relatedWork(request, link)));
    for (Link link : edition.links()) {
      if (link.kind() != Link.Kind.RESOURCE && link.kind() != Link.Kind.COVER) {
        facts.add(words.text("edition.links"), outward(words, link));
      }
    }
  }

  static Fact.Value outward(Wording words, Link link) {
    return Fact.Value.link(
            link.label().isEmpty() ? words.label(link.kind()) : link.label(), link.url())
        .noting(link.terms());
  }

  private String languages(List<String> codes) {
    return words.list(codes.stream().map(words::language).toList());
  }
}
