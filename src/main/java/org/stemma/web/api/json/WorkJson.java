package org.stemma.web.api.json;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.availability.Stock;
import org.stemma.index.WorkSummary;
import org.stemma.model.Expression;
import org.stemma.model.Work;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("A work with its expressions.")
@Internal
public record WorkJson(
    @JsonUnwrapped WorkSummaryJson work,
    @Doc("The title in its own script, where it is romanised.") @Nullable String originalScript,
    @Doc("Every other title that it has been given.") List<String> otherTitles,
    @Doc("Every agent with a part in the work itself.") List<CreditJson> credits,
    @Doc("Its form, whole summary, key, medium and the like.") List<StatementJson> statements,
    @Doc("The agents, topics, genres, places and periods that it is about.")
        List<EntitySummaryJson> subjects,
    @Doc("Where it was made.") List<EntitySummaryJson> origins,
    @Doc("The series that it is in.") List<SeriesPlaceJson> series,
    @Doc("Its class numbers.") List<NumberJson> classifications,
    @Doc("Its IRIs and numbers in other systems.") List<String> identifiers,
    @Doc("Those that pass the filters, the representative one first.")
        List<ExpressionJson> expressions) {
  public static WorkJson of(Call call, WorkSummary summary, Work work, List<Stock> passing) {
    Map<String, Stock> byId =
        passing.stream().collect(toMap(stock -> stock.edition().id(), stock -> stock));
    List<ExpressionJson> expressions = new ArrayList<>();
    for (Expression expression : work.expressions()) {
      List<Stock> own =
          expression.manifestationIds().stream().map(byId::get).filter(Objects::nonNull).toList();
      if (!own.isEmpty()) {
        expressions.add(ExpressionJson.of(call, work, expression, own));
      }
    }
    return new WorkJson(
        WorkSummaryJson.of(call, summary),
        Call.given(work.title().originalScript()),
        work.otherTitles(),
        call.each(work.credits(), CreditJson::of),
        call.each(work.statements(), StatementJson::of),
        call.each(work.subjects(), EntitySummaryJson::of),
        call.each(work.origins(), EntitySummaryJson::of),
        call.each(work.series(), SeriesPlaceJson::of),
        NumberJson.classes(work.classifications()),
        work.identifiers(),
        expressions);
  }
}
