package org.stemma.web.api.json;

import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.index.Facet;
import org.stemma.search.FacetValue;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("One value of a facet.")
@Internal
public record FacetValueJson(
    @Doc("What to give the parameter that has the facet's name.") String value,
    @Doc("Its name in the language of the request.") String label,
    @Doc("How many results choosing it gives.") long count,
    @Doc("Those of a person, to tell namesakes apart.") @Nullable String dates,
    @Doc("Whether the search has it as a filter.") boolean selected) {
  public static FacetValueJson of(Call call, Facet facet, FacetValue value) {
    return new FacetValueJson(
        value.value(),
        call.words().facetValue(facet, value.value(), value.label()),
        value.count(),
        Call.given(value.dates()),
        value.chosen());
  }
}
