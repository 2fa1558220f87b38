package org.stemma.web.api.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.availability.Stock;
import org.stemma.model.Expression;
import org.stemma.model.Format;
import org.stemma.model.Work;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("An expression: one text, translation, reading or performance of a work.")
@Internal
public record ExpressionJson(
    @JsonUnwrapped ExpressionSummaryJson expression,
    @Doc("The work that it realises.") String workId,
    @Doc("As its earliest manifestation words it.") @Nullable String responsibility,
    @Doc("Those that embody it and pass the filters.") List<String> manifestationIds,
    @Doc(value = "Of those manifestations.", codes = Format.class) List<Term> formats,
    @Doc("Of those manifestations, as last recorded.") AvailabilityJson availability,
    @Doc("To other expressions.") List<RelationshipJson> relationships) {
  public static ExpressionJson of(Call call, Work work, Expression expression, List<Stock> stocks) {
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
