package org.stemma.web.api.json;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.availability.Stock;
import org.stemma.index.Copies;
import org.stemma.web.AvailabilityLine;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("Whether something can be had.")
record AvailabilityJson(
    @Doc("How many items there are.") int items,
    @Doc("How many of them are on the shelf.") int onShelf,
    @Doc("How many have no known status.") int unknown,
    @Doc("Whether it can be had online.") boolean online,
    @Doc("The counts in words. Left out where there is only online access.")
        @Nullable String label) {
  static AvailabilityJson of(Call call, Copies copies, boolean online) {
    return new AvailabilityJson(
        copies.total(),
        copies.onShelf(),
        copies.unknown(),
        online,
        Call.given(AvailabilityLine.of(call.words(), copies, online).text()));
  }

  static AvailabilityJson of(Call call, List<Stock> stocks) {
    return of(
        call,
        Stock.distinct(stocks).stream()
            .map(stock -> Copies.of(stock.copies(), stock.holdings().size()))
            .reduce(Copies.NONE, Copies::plus),
        stocks.stream().anyMatch(stock -> !stock.online().isEmpty()));
  }
}
