package org.stemma.web.identify;

import static java.util.Comparator.comparing;

import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.stream.Stream;
import org.stemma.index.Facet;
import org.stemma.model.Attribute;
import org.stemma.model.Credit;
import org.stemma.model.Expression;
import org.stemma.model.Level;
import org.stemma.model.Relationship;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.web.Obtainable;
import org.stemma.web.Page;
import org.stemma.web.Wording;

/** One version of a work, with all its editions. */
final class VersionPage {
  private static final int MOST_RELATED = 8;

  private VersionPage() {}

  static void answer(Visit visit) {
    String id = visit.catalogue().currentId(visit.id());
    WorkBlock block = visit.catalogue().workOfExpression(id).orElseThrow(NotFoundResponse::new);
    if (visit.redirectedTo(id, "")) {
      return;
    }
    Wording words = visit.words();
    Work work = block.work();
    Expression version =
        work.expressions().stream()
            .filter(x -> x.id().equals(id))
            .findFirst()
            .orElseThrow(NotFoundResponse::new);
    List<Offering> all = Offering.of(block);
    EditionChooser chooser =
        EditionChooser.of(
            visit, block, all.stream().filter(o -> o.version().id().equals(id)).toList());
    List<Credit> credits =
        Stream.concat(work.credits().stream().filter(Credits::isMaker), version.credits().stream())
            .toList();
    Title title =
        Title.of(
            Title.Kind.PROPER, version.title().isEmpty() ? work.title().name() : version.title());
    String languages = VersionName.languages(words, version);
    Masthead head =
        Masthead.of(
            visit,
            List.of(words.label(Level.EXPRESSION), languages),
            title,
            credits,
            WorkPage.cover(visit, work, all));
    String name = VersionName.of(words, work, version);
    Page page =
        new Page(
                "identify/version",
                title.name() + " · " + (languages.isEmpty() ? "" : languages + ", ") + name)
            .about(new Obtainable(id, chooser.preferred()))
            .with("head", head)
            .with(
                "trail", List.of(Fact.Value.link(work.title().name(), visit.urls().of(work.id()))))
            .with("facts", facts(visit, work, version))
            .with("chooser", chooser)
            .with("map", MapPage.address(visit, work.id()))
            .script("identify/editions.js");
    new PageHead(visit, id)
        .describe(page, name, head.cover().image(), new SchemaOrg(visit).of(work, version));
    visit.render(page);
  }

  private static List<Fact> facts(Visit visit, Work work, Expression version) {
    Wording words = visit.words();
    Fact.Value workLink = Fact.Value.link(work.title().name(), visit.urls().of(work.id()));
    FactList facts =
        new FactList()
            .add(
                words.label(Level.WORK),
                workLink.noting(words.text("count.versions", work.expressions().size())))
            .add(words.label(Facet.LANGUAGE), VersionName.languages(words, version))
            .add(
                words.label(Facet.CONTENT_TYPE),
                Fact.Value.of(words.label(version.contentType()))
                    .noting(version.abridged() ? words.label(Trait.ABRIDGED) : ""))
            .add(words.label(Attribute.RESPONSIBILITY), version.responsibility())
            .add(words.text("version.revision"), version.revision())
            .add(words.text("version.earliest"), words.year(version.year()));
    // The work's page lists all the translations of an original.
    for (Relationship relationship :
        version.relationships().stream()
            .sorted(comparing(Relationship::relation))
            .limit(MOST_RELATED)
            .toList()) {
      Fact.Value target = RelatedWorks.value(visit, relationship);
      Fact.Value named =
          work.expressions().stream()
              .filter(other -> other.id().equals(relationship.targetId()))
              .findFirst()
              .map(
                  other ->
                      Fact.Value.link(VersionName.of(words, work, other), target.href())
                          .noting(VersionName.languages(words, other)))
              .orElse(target);
      facts.add(words.label(relationship.relation()), named);
    }
    return facts.facts();
  }
}
