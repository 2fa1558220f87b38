package org.stemma.availability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.model.Identifier;
import org.stemma.model.Item;
import org.stemma.model.Link;
import org.stemma.model.Manifestation;
import org.stemma.model.StemmaException;
import org.stemma.settings.Settings;
import org.stemma.testing.EditionSketch;

class AvailabilityTest {
  private static final Availability PLAIN = new Availability(Settings.defaults());

  private static Item copy(String barcode, Item.Status status, String due, String restrictions) {
    return new Item(barcode, "", "", "", "", status, "", due, restrictions, "", "", 0);
  }

  @Test
  void theBestCopiesComeFirst() {
    Manifestation edition =
        new EditionSketch(1, "Emma")
            .with(
                copy("lost", Item.Status.MISSING, "", ""),
                copy("no date", Item.Status.ON_LOAN, "", ""),
                copy("later", Item.Status.AVAILABLE, "2030-05-01", ""),
                copy("sooner", Item.Status.ON_LOAN, "2030-04-01", ""),
                copy("reference", Item.Status.LIBRARY_USE_ONLY, "", ""),
                copy("restricted", Item.Status.AVAILABLE, "", "Staff only"),
                copy("free", Item.Status.AVAILABLE, "", ""))
            .build();
    assertThat(PLAIN.recorded(edition).copies())
        .extracting(Item::barcode)
        .containsExactly("free", "restricted", "reference", "sooner", "later", "no date", "lost");
  }

  @Test
  void editionsThatCanBeHadNowComeFirst() {
    Stream<EditionSketch> editions =
        Stream.of(
            new EditionSketch(1, "None"),
            new EditionSketch(2, "Out").with(copy("", Item.Status.ON_LOAN, "", "")),
            new EditionSketch(3, "Online").with(Link.Kind.RESOURCE, "https://example.org/"),
            new EditionSketch(4, "In").with(copy("", Item.Status.AVAILABLE, "", "")));
    assertThat(
            editions
                .map(e -> PLAIN.recorded(e.build()))
                .sorted(Stock.BEST_EDITION)
                .map(s -> s.edition().id()))
        .containsExactly("m4", "m3", "m2", "m1");
  }

  @Test
  void onlyWebLinksToTheEditionItselfAreOnlineAccess() {
    Manifestation edition =
        new EditionSketch(1, "Emma")
            .with(Link.Kind.CONTENTS, "https://example.org/toc")
            .with(Link.Kind.COVER, "https://example.org/cover")
            .with(Link.Kind.RESOURCE, "javascript:alert(1)//https://x")
            .with(Link.Kind.RESOURCE, "https://example.org/text")
            .with(Link.Kind.RESOURCE, "https://example.org/text")
            .build();
    assertThat(PLAIN.recorded(edition).online())
        .extracting(Link::url, Link::label)
        .containsExactly(tuple("https://example.org/text", "example.org"));
  }

  @ParameterizedTest
  @CsvSource({
    "https://proxy.test/login?url=, '', https://a.example/x?y=1, https://proxy.test/login?url=https://a.example/x?y=1",
    "https://proxy.test/login?qurl={url}, a.example, https://www.A.example/x, https://proxy.test/login?qurl=https%3A%2F%2Fwww.A.example%2Fx",
    "https://proxy.test/login?url=, a.example, https://aa.example/, https://aa.example/",
    "https://proxy.test/login?url=, '', https://a-example.proxy.test/x, https://a-example.proxy.test/x"
  })
  void theProxyIsUsedOnceAndOnlyForItsHosts(
      String proxy, String hosts, String url, String expected) {
    Availability availability =
        new Availability(
            Settings.defaults().with("links.proxy", proxy).with("links.proxy-hosts", hosts));
    assertThat(
            availability
                .recorded(new EditionSketch(1, "Emma").with(Link.Kind.RESOURCE, url).build())
                .online())
        .extracting(Link::url)
        .containsExactly(expected);
  }

  @Test
  void templatesAreFilledInAndSkippedWhereANumberIsMissing() {
    Availability availability =
        new Availability(
            Settings.defaults()
                .with(
                    "links.request",
                    "https://ils.test/hold?bib={biblionumber}&t={title}&a={author}")
                .with("links.openurl", "https://ill.test/form?lib=1")
                .with("purchase.Shop", "https://shop.test/{isbn10}"));
    Manifestation full =
        new EditionSketch(1, "Q&A $1")
            .with(Identifier.Scheme.ISBN, "9780804429573")
            .with(Identifier.Scheme.CONTROL_NUMBER, "(Koha)42")
            .with(copy("", Item.Status.ON_LOAN, "", ""))
            .build();

    List<Offer> offers = availability.offers(availability.recorded(full));
    assertThat(offers.get(0).url()).isEqualTo("https://ils.test/hold?bib=42&t=Q%26A%20%241&a=");
    assertThat(offers.get(1).url())
        .startsWith("https://ill.test/form?lib=1&url_ver=Z39.88-2004&")
        .contains("rft.isbn=9780804429573");
    assertThat(offers.get(2))
        .isEqualTo(new Offer(Offer.Kind.PURCHASE, "Shop", "https://shop.test/080442957X"));
    assertThat(availability.offers(availability.recorded(new EditionSketch(2, "Bare").build())))
        .extracting(Offer::kind)
        .containsExactly(Offer.Kind.INTERLIBRARY_LOAN);
  }

  @ParameterizedTest
  @CsvSource({
    "links.request, https://ils.test/{bibid}, links.request has {bibid}",
    "links.proxy, proxy.test, links.proxy must start with http",
    "live.protocol, sip2, must be daia or ils-di",
    "live.protocol, daia, live.url must be"
  })
  void aSettingThatCannotWorkIsNamed(String key, String value, String message) {
    assertThatThrownBy(() -> new Availability(Settings.defaults().with(key, value)))
        .isInstanceOf(StemmaException.class)
        .hasMessageContaining(message);
  }
}
