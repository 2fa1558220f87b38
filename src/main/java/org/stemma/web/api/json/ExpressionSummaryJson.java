package org.stemma.web.api.json;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.index.Copies;
import org.stemma.index.EditionSummary;
import org.stemma.model.ContentType;
import org.stemma.model.Expression;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("What a list shows of an expression, which readers know as a version.")
record ExpressionSummaryJson(
    @Doc("Starts with x.") String id,
    @Doc("Its own title.") String title,
    @Doc("By their MARC codes.") List<Term> languages,
    @Doc(value = "How it is communicated.", codes = ContentType.class) Term contentType,
    @Doc("Its translators, narrators or performers.") List<CreditJson> credits,
    @Doc("The edition statement that sets it apart.") @Nullable String revision,
    @Doc("Whether it is shortened.") boolean abridged,
    @Doc("That of its earliest manifestation.") @Nullable Integer year,
    @Doc("Its page for readers.") String url) {
  static ExpressionSummaryJson of(Call call, EditionSummary.Version version) {
    return new ExpressionSummaryJson(
        version.id(),
        version.title(),
        call.each(version.languages(), Term::language),
        Term.of(call, version.contentType()),
        call.each(version.credits(), CreditJson::of),
        Call.given(version.revision()),
        version.abridged(),
        version.year(),
        call.page(version.id()));
  }

  static ExpressionSummaryJson of(Call call, Expression whole) {
    return of(
        call,
        new EditionSummary.Version(
            whole.id(),
            whole.title(),
            whole.languages(),
            whole.contentType(),
            whole.revision(),
            whole.abridged(),
            whole.credits(),
            whole.year(),
            whole.manifestationIds().size(),
            Copies.NONE));
  }
}
