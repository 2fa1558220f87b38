package org.stemma.web.api.json;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.availability.Offer;
import org.stemma.availability.Stock;
import org.stemma.model.Item;
import org.stemma.model.SerialHolding;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("What the library has of one manifestation, and how to get it.")
@Internal
public record HoldingsJson(
    @Doc("What the items are copies of.") ManifestationSummaryJson manifestation,
    @Doc("Live if the library system has just answered; otherwise the statuses are the last known.")
        Stock.Freshness freshness,
    @Doc("The best first.") List<ItemJson> items,
    @Doc("The runs of a serial or set.") List<RunJson> runs,
    @Doc("Online access, through the library's proxy if it has one.") List<LinkJson> online,
    @Doc("Where to request, borrow from elsewhere or buy it.") List<OfferJson> offers) {
  @Doc("An item, which readers know as a copy.")
  record ItemJson(
      @Doc(value = "An unknown status is never given as available.", codes = Item.Status.class)
          Term status,
      @Doc("The library's own word for the status, where it says more.")
          @Nullable String statusNote,
      @Doc("When the status was last reported, in ISO 8601.") @Nullable String statusAsOf,
      @Doc("When it is due back, as YYYY-MM-DD.") @Nullable String due,
      @Doc("The name of its branch.") @Nullable String branch,
      @Doc("Where it is in the branch.") @Nullable String location,
      @Doc("Its place on the shelf.") @Nullable String callNumber,
      @Doc("Which part it is of a set or serial.") @Nullable String volume,
      @Doc("Limits on its use.") @Nullable String restrictions,
      @Doc("Its former owners and their marks.") @Nullable String provenance,
      @Doc("A note for readers.") @Nullable String note) {
    static ItemJson of(Call call, Item item) {
      return new ItemJson(
          Term.of(call, item.status()),
          Call.given(item.statusNote()),
          item.statusAsOf() == 0 ? null : Instant.ofEpochSecond(item.statusAsOf()).toString(),
          Call.given(item.due()),
          Call.given(item.branch()),
          Call.given(item.location()),
          Call.given(item.callNumber()),
          Call.given(item.volume()),
          Call.given(item.restrictions()),
          Call.given(item.provenance()),
          Call.given(item.note()));
    }
  }

  @Doc("What one location holds of a serial or set.")
  record RunJson(
      @Doc("The name of the branch.") @Nullable String branch,
      @Doc("Where it is in the branch.") @Nullable String location,
      @Doc("Its place on the shelf.") @Nullable String callNumber,
      @Doc("Such as v.1 (1950)-v.40 (1989).") List<String> parts,
      @Doc("A note for readers.") @Nullable String note) {
    static RunJson of(SerialHolding held) {
      return new RunJson(
          Call.given(held.branch()),
          Call.given(held.location()),
          Call.given(held.callNumber()),
          held.runs(),
          Call.given(held.note()));
    }
  }

  @Doc("A link by which a reader can ask for or buy a manifestation.")
  record OfferJson(
      @Doc("What following it does.") Offer.Kind kind,
      @Doc("The name of the shop.") @Nullable String name,
      @Doc("The address.") String url) {}

  public static HoldingsJson of(Call call, Stock stock) {
    return new HoldingsJson(
        ManifestationSummaryJson.of(call, stock),
        stock.freshness(),
        call.each(stock.copies(), ItemJson::of),
        stock.holdings().stream().map(RunJson::of).toList(),
        stock.online().stream().map(LinkJson::of).toList(),
        call.site().availability().offers(stock).stream()
            .map(offer -> new OfferJson(offer.kind(), Call.given(offer.name()), offer.url()))
            .toList());
  }
}
