package org.stemma.web.identify.edition;

import static java.util.Comparator.comparing;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.model.Attribute;
import org.stemma.model.Credit;
import org.stemma.model.EditionDescription;
import org.stemma.model.Format;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.Statement;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.web.Obtainable;
import org.stemma.web.Page;
import org.stemma.web.Wording;
import org.stemma.web.identify.page.Credits;
import org.stemma.web.identify.page.DescriptionParts;
import org.stemma.web.identify.page.Fact;
import org.stemma.web.identify.page.FactList;
import org.stemma.web.identify.page.FoldedSummary;
import org.stemma.web.identify.page.PageMetadata;
import org.stemma.web.identify.page.PageRequest;
import org.stemma.web.identify.page.SchemaOrg;
import org.stemma.web.identify.page.TitleBlock;

/** A museum object: its picture and label, with no word of editions or copies. */
final class ObjectPage {
  private static final Set<Attribute> IN_THE_HEAD =
      EnumSet.of(Attribute.SUMMARY, Attribute.FORM, Attribute.RESPONSIBILITY);

  private ObjectPage() {}

  static Page of(PageRequest request, WorkBlock block, Manifestation object) {
    Work work = block.work();
    EditionDescription description = object.description();
    List<Credit> makers = object.credits().stream().filter(Credits::isMaker).toList();
    String type = description.first(Attribute.FORM);
    String made = description.first(Attribute.PRODUCTION);
    List<String> kinds =
        List.of(
            type.isEmpty() ? request.words().label(Format.OBJECT) : type,
            made.isEmpty() ? request.words().year(work.year()) : made);
    String picture =
        object.links().stream()
            .filter(link -> link.kind() == Link.Kind.IMAGE)
            .map(Link::url)
            .filter(request.covers()::allows)
            .findFirst()
            .orElse("");
    Page page =
        new Page("identify/object", PageMetadata.title(description.title(), makers))
            .about(new Obtainable(request.id(), List.of(object)))
            .with(
                "head",
                TitleBlock.of(
                    request,
                    kinds,
                    description.title(),
                    makers,
                    EditionLabels.cover(request, object)))
            .with("picture", picture)
            .with("summaries", FoldedSummary.of(description.statements()))
            .with("facts", facts(request, work, object));
    new PageMetadata(request, work.id())
        .describe(
            page,
            description.first(Attribute.SUMMARY),
            picture,
            new SchemaOrg(request).of(object, work.id()));
    return page;
  }

  private static List<Fact> facts(PageRequest request, Work work, Manifestation object) {
    Wording words = request.words();
    EditionDescription description = object.description();
    FactList facts = new FactList();
    description.titles().stream()
        .skip(1)
        .forEach(title -> facts.add(words.text("work.other-titles"), Fact.Value.of(title)));
    List<Fact.Value> types =
        object.subjects().stream()
            .filter(subject -> subject.kind() == Heading.Kind.GENRE)
            .map(request::link)
            .toList();
    facts.addInline(
        words.text("object.type"),
        types.isEmpty()
            ? Stream.of(Fact.Value.of(description.first(Attribute.FORM)))
            : types.stream());
    facts.add(words.text("object.date"), description.first(Attribute.PRODUCTION));
    facts.addInline(words.text("object.place"), work.origins().stream().map(request::link));
    description.statements().stream()
        .filter(
            statement ->
                !IN_THE_HEAD.contains(statement.attribute())
                    && statement.attribute() != Attribute.PRODUCTION)
        .sorted(comparing(Statement::attribute))
        .forEach(
            statement -> facts.add(words.label(statement.attribute()), Fact.Value.of(statement)));
    object.credits().stream()
        .filter(
            credit ->
                !Credits.isMaker(credit)
                    && !credit.agent().name().equals(description.first(Attribute.KEEPER)))
        .forEach(credit -> facts.add(words.label(credit.role()), request.link(credit.agent())));
    description.identifiers().stream()
        .filter(identifier -> identifier.scheme() == Identifier.Scheme.ACCESSION_NUMBER)
        .forEach(identifier -> facts.add(words.label(identifier.scheme()), identifier.value()));
    DescriptionParts.addSubjects(
        request,
        facts,
        object.subjects().stream()
            .filter(subject -> subject.kind() != Heading.Kind.GENRE)
            .toList());
    object
        .links()
        .forEach(link -> facts.add(words.text("edition.links"), EditionFacts.outward(words, link)));
    return facts.facts();
  }
}
