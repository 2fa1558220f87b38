package org.stemma.web.api.json;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.index.WorkSummary;
import org.stemma.model.Format;
import org.stemma.model.Work;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("What a list shows of a work.")
@Internal
public record WorkSummaryJson(
    @Doc("Starts with w.") String id,
    @Doc("The one that its editions in the original language now bear, or its uniform title.")
        String title,
    @Doc("Given where it tells works apart.") @Nullable String subtitle,
    @Doc("The first few, the main one first.") List<CreditJson> creators,
    @Doc("An aggregating work is a collection with a title of its own.") Work.Kind kind,
    @Doc("The earliest that the records support. Negative before the common era.")
        @Nullable Integer year,
    @Doc("By its MARC code.") @Nullable Term originalLanguage,
    @Doc("By their MARC codes, those with the most manifestations first.") List<Term> languages,
    @Doc(value = "Those of all its manifestations.", codes = Format.class) List<Term> formats,
    @Doc("How many versions it has.") int expressionCount,
    @Doc("How many manifestations it has, one for each record.") int manifestationCount,
    @Doc(
            "How many editions its page lists. Duplicate records, and the volumes of one edition, count once.")
        int editionCount,
    @Doc("The beginning of its summary.") @Nullable String summary,
    @Doc("Of all its manifestations, as last recorded.") AvailabilityJson availability,
    @Doc("Its cover.") CoverJson cover,
    @Doc("Its page for readers.") String url,
    @Doc(
            "The one that its editions in the language of the request now bear, or else the same as title.")
        String readerTitle) {
  public static WorkSummaryJson of(Call call, WorkSummary work) {
    return new WorkSummaryJson(
        work.id(),
        work.title().name(),
        Call.given(work.title().subtitle()),
        call.each(work.creators(), CreditJson::of),
        work.kind(),
        work.year(),
        work.originalLanguage().isEmpty() ? null : Term.language(call, work.originalLanguage()),
        call.each(work.languages(), Term::language),
        call.each(work.formats(), Term::of),
        work.versions(),
        work.editions(),
        work.distinctEditions(),
        Call.given(work.summary()),
        AvailabilityJson.of(call, work.copies(), work.online()),
        CoverJson.of(call.site().covers().of(work, call.words())),
        call.page(work.id()),
        call.words().title(work).name());
  }
}
