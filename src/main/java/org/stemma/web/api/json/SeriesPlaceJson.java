package org.stemma.web.api.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.jspecify.annotations.Nullable;
import org.stemma.model.SeriesPlace;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("A series that something is in.")
record SeriesPlaceJson(
    @JsonUnwrapped EntitySummaryJson series,
    @Doc("The numbering in the series.") @Nullable String number) {
  static SeriesPlaceJson of(Call call, SeriesPlace place) {
    return new SeriesPlaceJson(
        EntitySummaryJson.of(call, place.series()), Call.given(place.number()));
  }
}
