package org.stemma.web.api.json;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.availability.Stock;
import org.stemma.index.EditionSummary;
import org.stemma.model.Attribute;
import org.stemma.model.EditionDescription;
import org.stemma.model.Format;
import org.stemma.model.Identifier;
import org.stemma.model.Trait;
import org.stemma.model.Years;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("What a list shows of a manifestation, which readers know as an edition.")
@Internal
public record ManifestationSummaryJson(
    @Doc("Starts with m.") String id,
    @Doc("Its title proper.") String title,
    @Doc("Other title information.") @Nullable String subtitle,
    @Doc("Such as 2nd ed.") @Nullable String editionStatement,
    @Doc("The first that it names.") @Nullable String publisher,
    @Doc("When it appeared, or began to. Absent where the date is only approximate.")
        @Nullable Integer year,
    @Doc("The same in words, approximate or not: 1867, ca. 1850 or 1960s.") @Nullable String date,
    @Doc(value = "The most telling first.", codes = Format.class) List<Term> formats,
    @Doc("Values as in the facet carrier.") List<Term> carriers,
    @Doc("Its first ISBN, in 13 digits.") @Nullable String isbn,
    @Doc("Of its items.") AvailabilityJson availability,
    @Doc("Its page for readers.") String url) {
  public static ManifestationSummaryJson of(Call call, EditionSummary edition) {
    return new ManifestationSummaryJson(
        edition.id(),
        edition.title().name(),
        Call.given(edition.title().subtitle()),
        Call.given(edition.statement()),
        Call.given(edition.publisher()),
        edition.year(),
        Call.given(call.words().years(edition.date())),
        call.each(edition.formats(), Term::of),
        call.each(edition.carriers(), Term::of),
        Call.given(edition.isbn()),
        AvailabilityJson.of(call, edition.copies(), edition.online()),
        call.page(edition.id()));
  }

  static ManifestationSummaryJson of(Call call, Stock stock) {
    String id = stock.edition().id();
    EditionDescription said = stock.edition().description();
    Years published = said.published();
    String isbn =
        said.identifiers().stream()
            .filter(number -> number.scheme() == Identifier.Scheme.ISBN)
            .map(Identifier::value)
            .findFirst()
            .orElse(null);
    return new ManifestationSummaryJson(
        id,
        said.title().name(),
        Call.given(said.title().subtitle()),
        Call.given(said.first(Attribute.EDITION)),
        Call.given(said.first(Attribute.PUBLISHER)),
        published == null ? null : published.knownYear(),
        published == null ? null : Call.given(call.words().years(published.start())),
        call.each(said.formats(), Term::of),
        call.each(Trait.carriers(said.traits()), Term::of),
        isbn,
        AvailabilityJson.of(call, List.of(stock)),
        call.page(id));
  }
}
