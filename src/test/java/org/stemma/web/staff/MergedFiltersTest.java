package org.stemma.web.staff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.stemma.index.Facet;
import org.stemma.search.Filter;
import org.stemma.testing.Http;

/** Addresses that were saved before a merge give what the surviving id gives. */
class MergedFiltersTest extends DeskTest {
  private static final List<String> ADDRESSES =
      List.of(
          "/search?%s=%s",
          "/search?%s=%s&size=1&page=2",
          "/search/facets/language?%s=%s",
          "/feed?%s=%s",
          "/api/v1/search?%s=%s",
          "/api/v1/search?%s=%s&facets=false",
          "/api/v1/search?%s=%s&cursor=*",
          "/api/v1/facets/language?%s=%s",
          "/api/v1/suggestions?q=la&%s=%s",
          "/embed/shelf?search=%s%%3D%s");

  private static String answer(String path) {
    var response = Http.get(site + path);
    assertThat(response.statusCode()).as(path).isIn(200, 302);
    return response.body();
  }

  @Test
  void everyFilterFollowsAMerge() {
    String kept = author("brand");
    String old = author("bjarme");
    librarian.decide("action=merge&id=" + kept + "&other=" + old);
    try {
      assertThat(library.catalogue().currentId(old)).isEqualTo(kept);
      assertThat(answer("/search?agent=" + old)).contains("Brand", "Catilina");
      for (String name :
          List.of(
              "agent",
              "creator",
              "contributor",
              "subject",
              new Filter(Facet.CREATOR, "", true).parameter())) {
        for (String address : ADDRESSES) {
          assertThat(
                  answer(address.formatted(name, old)).replaceAll("(?<==|%3D)" + old + "\\b", kept))
              .as(address.formatted(name, old))
              .isEqualTo(answer(address.formatted(name, kept)));
        }
      }
      Document results = Jsoup.parse(answer("/search?creator=" + old));
      assertThat(results.select("main a").eachAttr("href"))
          .noneMatch(href -> href.matches(".*=" + old + "\\b.*"));
      String map = "/works/" + work("brand") + "/map?open=";
      assertThat(Jsoup.parse(answer(map + old)).select("main").html())
          .isEqualTo(Jsoup.parse(answer(map + kept)).select("main").html());
    } finally {
      librarian.undo();
    }
    assertThat(answer("/search?agent=" + old)).contains("Catilina").doesNotContain("Brand");
  }
}
