package org.stemma.web.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.availability.Stock;
import org.stemma.model.Expression;
import org.stemma.model.Format;
import org.stemma.model.Work;

@Doc("An expression: one text, translation, reading or performance of a work.")
record ExpressionJson(
    @JsonUnwrapped ExpressionSummaryJson expression,
    @Doc("The work that it realises.") String workId,
    @Doc("As its earliest manifestation words it.") @Nullable String responsibility,
    @Doc("Those that embody it and pass the filters.") List<String> manifestationIds,
    @Doc(value = "Of those manifestations.", codes = Format.class) List<Term> formats,
    @Doc("Of those manifestations, as last recorded.") AvailabilityJson availability,
    @Doc("To other expressions.") List<RelationshipJson> relationships) {
  static ExpressionJson of(Call call, Work work, Expression expression, List<Stock> stocks) {
    List<Format> formats =
        stocks.stream()
            .flatMap(stock -> stock.edition().description().formats().stream())
            .distinct()
            .sorted()
            .toList();
    return new ExpressionJson(
        ExpressionSummaryJson.of(call, expression),
        work.id(),
        Call.given(expression.responsibility()),
        stocks.stream().map(stock -> stock.edition().id()).toList(),
        call.each(formats, Term::of),
        AvailabilityJson.of(call, stocks),
        call.each(expression.relationships(), RelationshipJson::of));
  }
}
