package org.stemma.web.find;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.stemma.testing.SampleSite;

/** Reads the sample site's pages as a browser without scripts would. */
final class Pages {
  private Pages() {}

  static Document at(String path) {
    HttpResponse<String> response = SampleSite.get(path);
    assertThat(response.statusCode()).as(path).isEqualTo(200);
    return Jsoup.parse(response.body());
  }

  static Document search(String query) {
    return at("/search?q=" + URLEncoder.encode(query, UTF_8));
  }

  /** Follows the first link that matches a selector. */
  static Document follow(Element within, String selector) {
    return at(within.expectFirst(selector).attr("href"));
  }

  static List<String> titles(Document results) {
    return results.select(".hit h2").eachText();
  }

  static int total(Document results) {
    return Integer.parseInt(results.expectFirst(".total").text().split(" ")[0]);
  }
}
