package org.stemma.web.identify.work;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.index.Facet;
import org.stemma.model.Attribute;
import org.stemma.model.Credit;
import org.stemma.model.Expression;
import org.stemma.model.Level;
import org.stemma.model.Relationship;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.model.Work;
import org.stemma.web.Obtainable;
import org.stemma.web.Page;
import org.stemma.web.Wording;
import org.stemma.web.identify.page.Credits;
import org.stemma.web.identify.page.DescriptionParts;
import org.stemma.web.identify.page.Fact;
import org.stemma.web.identify.page.FactList;
import org.stemma.web.identify.page.PageMetadata;
import org.stemma.web.identify.page.PageRequest;
import org.stemma.web.identify.page.SchemaOrg;
import org.stemma.web.identify.page.TitleBlock;

/** One version of a work, with all its editions. */
@Internal
public final class VersionPage {
  private static final int MOST_RELATED = 8;

  private VersionPage() {}

  public static Page of(PageRequest request, VersionData data) {
    Wording words = request.words();
    Work work = data.block().work();
    Expression version = data.version();
    String id = version.id();
    EditionChooser chooser = EditionChooser.of(request, data.block(), data.editions());
    List<Credit> credits =
        Stream.concat(work.credits().stream().filter(Credits::isMaker), version.credits().stream())
            .toList();
    Title title =
        Title.of(
            Title.Kind.PROPER,
            version.title().isEmpty() ? words.title(work).name() : version.title());
    String languages = VersionName.languages(words, version);
    TitleBlock head =
        TitleBlock.of(
            request,
            List.of(words.label(Level.EXPRESSION), languages),
            title,
            credits,
            WorkPage.cover(request, data.block(), data.summary()));
    String name = VersionName.of(words, work, version);
    Page page =
        new Page(
                "identify/version",
                title.name() + " · " + (languages.isEmpty() ? "" : languages + ", ") + name)
            .about(new Obtainable(id, chooser.preferred()))
            .with("head", head)
            .with(
                "trail",
                List.of(Fact.Value.link(words.title(work).name(), request.urls().of(work.id()))))
            .with("facts", facts(request, work, version))
            .with("chooser", chooser)
            .with("map", request.mapAddress(work.id()))
            .script("identify/editions.js");
    new PageMetadata(request, id)
        .describe(page, name, head.cover().image(), new SchemaOrg(request).of(work, version));
    return page;
  }

  private static List<Fact> facts(PageRequest request, Work work, Expression version) {
    Wording words = request.words();
    Fact.Value workLink = Fact.Value.link(words.title(work).name(), request.urls().of(work.id()));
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
      Fact.Value target = DescriptionParts.relatedWork(request, relationship);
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
