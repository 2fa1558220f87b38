package org.stemma.web.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.jspecify.annotations.Nullable;
import org.stemma.model.SeriesPlace;

@Doc("A series that something is in.")
record SeriesPlaceJson(
    @JsonUnwrapped EntitySummaryJson series,
    @Doc("The numbering in the series.") @Nullable String number) {
  static SeriesPlaceJson of(Call call, SeriesPlace place) {
    return new SeriesPlaceJson(
        EntitySummaryJson.of(call, place.series()), Call.given(place.number()));
  }
}
