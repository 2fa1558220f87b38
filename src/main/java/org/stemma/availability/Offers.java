package org.stemma.availability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stemma.cite.Citation;
import org.stemma.cite.ContextObject;
import org.stemma.model.Manifestation;
import org.stemma.model.Trait;
import org.stemma.settings.Settings;

/** Makes request, interlibrary loan and purchase links from the library's templates. */
final class Offers {
  private final EditionTemplate request;
  private final String resolver;
  private final Map<String, EditionTemplate> shops = new LinkedHashMap<>();

  Offers(Settings settings) {
    request = template(settings, "links.request");
    resolver = WebAddress.setting(settings, "links.openurl");
    settings
        .family("purchase")
        .keySet()
        .forEach(shop -> shops.put(shop, template(settings, "purchase." + shop)));
  }

  List<Offer> of(Manifestation edition, boolean requestable) {
    List<Offer> offers = new ArrayList<>();
    if (edition.description().has(Trait.UNIQUE_OBJECT)) {
      return offers;
    }
    if (requestable) {
      request
          .url(edition.holder())
          .ifPresent(url -> offers.add(new Offer(Offer.Kind.REQUEST, "", url)));
    }
    if (!resolver.isEmpty()) {
      offers.add(
          new Offer(
              Offer.Kind.INTERLIBRARY_LOAN,
              "",
              WebAddress.withQuery(resolver, ContextObject.of(Citation.of(edition)))));
    }
    shops.forEach(
        (shop, template) ->
            template
                .url(edition.holder())
                .ifPresent(url -> offers.add(new Offer(Offer.Kind.PURCHASE, shop, url))));
    return offers;
  }

  private static EditionTemplate template(Settings settings, String key) {
    return new EditionTemplate(key, WebAddress.setting(settings, key));
  }
}
