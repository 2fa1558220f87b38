package org.stemma.web.api.json;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.stemma.index.Clue;
import org.stemma.search.Hit;
import org.stemma.search.Span;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("A work that a search found.")
record HitJson(
    @JsonUnwrapped WorkSummaryJson work,
    @Doc("The one that best fits the words, the filters and the language of the request.")
        ManifestationSummaryJson manifestation,
    @Doc("The one in that manifestation.") ExpressionSummaryJson expression,
    @Doc("Why it was found, where its title and creators do not show that.")
        List<ReasonJson> reasons) {
  @Doc("A text under which a work was found.")
  record ReasonJson(
      @Doc(value = "What the text is to the work.", codes = Clue.Kind.class) Term kind,
      @Doc("Plain text.") String text) {}

  static HitJson of(Call call, Hit hit) {
    return new HitJson(
        WorkSummaryJson.of(call, hit.work()),
        ManifestationSummaryJson.of(call, hit.edition()),
        ExpressionSummaryJson.of(call, hit.edition().version()),
        hit.reasons().stream()
            .map(
                reason ->
                    new ReasonJson(
                        Term.of(call, reason.kind()),
                        reason.text().stream().map(Span::text).collect(joining())))
            .toList());
  }
}
