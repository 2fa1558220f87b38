package org.stemma.web.api.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.availability.Stock;
import org.stemma.model.EditionDescription;
import org.stemma.model.Embodiment;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("A manifestation: what one record describes.")
@Internal
public record ManifestationJson(
    @JsonUnwrapped ManifestationSummaryJson manifestation,
    @Doc("The name of the import that its record came in.") String source,
    @Doc("The record's own identifier: MARC 001, or an IRI.") String recordId,
    @Doc("The main expression first, where there is one, then the contents in order.")
        List<EmbodimentJson> embodies,
    @Doc("All its titles, the title proper first.") List<TitleJson> titles,
    @Doc("Every agent that its record names.") List<CreditJson> credits,
    @Doc("Its description.") List<StatementJson> statements,
    @Doc("Its standard and local numbers.") List<NumberJson> identifiers,
    @Doc("By their MARC codes, the main one first.") List<Term> languages,
    @Doc("Values as in the facet of this name.") List<Term> audience,
    @Doc("Values as in the facet of this name.") List<Term> accessibility,
    @Doc("What its record says that it is about.") List<EntitySummaryJson> subjects,
    @Doc("The series that it is in.") List<SeriesPlaceJson> series,
    @Doc("Its class numbers.") List<NumberJson> classifications,
    @Doc("To other manifestations.") List<RelationshipJson> relationships,
    @Doc("Online access first, through the library's proxy if it has one.") List<LinkJson> links,
    @Doc("Its cover.") CoverJson cover,
    @Doc("When its record was first imported, in ISO 8601.") String added,
    @Doc("When its record or items last changed, in ISO 8601.") String changed) {
  private static final Set<Trait> AUDIENCES =
      EnumSet.of(Trait.FOR_CHILDREN, Trait.FOR_TEENS, Trait.FOR_ADULTS, Trait.FOR_SPECIALISTS);
  private static final Set<Trait> AIDS =
      EnumSet.of(
          Trait.LARGE_PRINT,
          Trait.BRAILLE,
          Trait.CAPTIONS,
          Trait.AUDIO_DESCRIPTION,
          Trait.SIGN_LANGUAGE);

  @Doc("An expression in a manifestation.")
  record EmbodimentJson(
      @Doc("The work.") String workId,
      @Doc("The expression.") String expressionId,
      @Doc("Whether the manifestation is of the work, or has it among its contents.")
          Embodiment.Role role,
      @Doc("The work's title as this manifestation gives it.") String title) {}

  @Doc("One title of a manifestation.")
  record TitleJson(
      @Doc("Where the title comes from.") Title.Kind kind,
      @Doc("With its part and subtitle.") String text,
      @Doc("The same in its own script, where the text is romanised.")
          @Nullable String originalScript) {}

  public static ManifestationJson of(Call call, Manifestation edition) {
    return of(call, call.site().availability().recorded(edition));
  }

  public static ManifestationJson of(Call call, Stock stock) {
    Manifestation edition = stock.edition();
    EditionDescription said = edition.description();
    return new ManifestationJson(
        ManifestationSummaryJson.of(call, stock),
        edition.record().source(),
        edition.record().id(),
        edition.embodiments().stream()
            .map(
                one ->
                    new EmbodimentJson(one.workId(), one.expressionId(), one.role(), one.title()))
            .toList(),
        said.titles().stream()
            .map(one -> new TitleJson(one.kind(), one.full(), Call.given(one.originalScript())))
            .toList(),
        call.each(edition.credits(), CreditJson::of),
        call.each(said.statements(), StatementJson::of),
        NumberJson.identifiers(said.identifiers()),
        call.each(said.languages(), Term::language),
        traits(call, said, AUDIENCES),
        traits(call, said, AIDS),
        call.each(edition.subjects(), EntitySummaryJson::of),
        call.each(edition.series(), SeriesPlaceJson::of),
        NumberJson.classes(said.classifications()),
        call.each(edition.relationships(), RelationshipJson::of),
        links(stock),
        cover(call, edition),
        Instant.ofEpochSecond(edition.added()).toString(),
        Instant.ofEpochSecond(edition.changed()).toString());
  }

  private static List<Term> traits(Call call, EditionDescription said, Set<Trait> wanted) {
    return wanted.stream()
        .filter(said::has)
        .map(trait -> new Term(trait.code().replace("for-", ""), call.words().label(trait)))
        .toList();
  }

  private static List<LinkJson> links(Stock stock) {
    Stream<Link> others =
        stock.edition().links().stream().filter(link -> link.kind() != Link.Kind.RESOURCE);
    return Stream.concat(stock.online().stream(), others).map(LinkJson::of).toList();
  }

  private static CoverJson cover(Call call, Manifestation edition) {
    EditionDescription said = edition.description();
    return CoverJson.of(
        call.site()
            .covers()
            .of(
                said.title().name(),
                edition.embodiments().get(0).creator(),
                said.formats().get(0),
                said.identifiers(),
                edition.links()));
  }
}
