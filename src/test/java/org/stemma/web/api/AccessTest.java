package org.stemma.web.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.model.StemmaException;
import org.stemma.settings.Settings;
import org.stemma.testing.Http;
import org.stemma.testing.SampleSite;

class AccessTest {
  private static final String BLOG = "https://blog.example";

  private static String serve(String... settings) {
    Settings changed = SampleSite.library().settings();
    for (int i = 0; i < settings.length; i += 2) {
      changed = changed.with(settings[i], settings[i + 1]);
    }
    return SampleSite.library().serve(changed);
  }

  private static HttpResponse<String> send(String method) {
    return Http.send(
        HttpRequest.newBuilder(URI.create(SampleSite.url("/api/v1/search")))
            .header("Origin", BLOG)
            .method(method, HttpRequest.BodyPublishers.noBody()));
  }

  @ParameterizedTest
  @CsvSource({"GET, 200", "HEAD, 200", "OPTIONS, 204", "POST, 405", "DELETE, 405"})
  void anySiteMayReadWithoutCredentialsAndNoneMayWrite(String method, int status) {
    HttpResponse<String> response = send(method);
    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.headers().allValues("Access-Control-Allow-Origin")).containsExactly("*");
    assertThat(response.headers().map())
        .doesNotContainKeys("access-control-allow-credentials", "set-cookie");
  }

  @Test
  void anUnknownPathIsAProblemToo() {
    HttpResponse<String> response = SampleSite.get("/api/v2/search");
    assertThat(response.statusCode()).isEqualTo(404);
    assertThat(response.headers().firstValue("Content-Type")).contains("application/problem+json");
  }

  @Test
  void theOriginsCanBeNarrowed() {
    String search =
        serve("embed.origins", "https://www.library.example, HTTPS://Blog.example:443/")
            + "/api/v1/search";
    HttpHeaders allowed = Http.get(search, "Origin", BLOG).headers();
    assertThat(allowed.allValues("Access-Control-Allow-Origin")).containsExactly(BLOG);
    assertThat(allowed.allValues("Vary")).contains("Origin");
    assertThat(
            Http.get(search, "Origin", BLOG + ".other.example")
                .headers()
                .allValues("Access-Control-Allow-Origin"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "embed.origins, blog.example",
    "embed.origins, https://blog.example/news",
    "api.trusted-proxies, proxy.example",
    "api.trusted-proxies, 10.0.0.0/33",
    "api.requests-per-minute, -1"
  })
  void aWrongSettingIsNamed(String setting, String value) {
    assertThatThrownBy(() -> serve(setting, value))
        .isInstanceOf(StemmaException.class)
        .hasMessageContaining(setting);
  }

  @Test
  void everyAddressIsUnderThePublicOne() {
    String site = serve("web.base-url", "https://library.example/catalogue") + "/catalogue";
    JsonNode found = Api.get(site + "/api/v1/search?size=1");
    assertThat(found.findValuesAsText("url"))
        .hasSizeGreaterThan(3)
        .allMatch(url -> url.startsWith("https://library.example/catalogue/"));
    assertThat(found.get("next").asText())
        .isEqualTo("https://library.example/catalogue/api/v1/search?size=1&page=2");
    assertThat(Http.get(site + "/api/v1/openapi.json").body())
        .contains("\"url\":\"https://library.example/catalogue/api/v1\"");
    assertThat(Http.get(site + "/embed").body())
        .contains("https://library.example/catalogue/widget.js", "src=\"/catalogue/widget.js\"");
  }

  @Test
  void aClientPastTheLimitWaitsWhateverItCallsItselfAndStillGetsPages() {
    String site = serve("api.requests-per-minute", "1");
    Api.get(site + "/api/v1/catalogue");
    HttpResponse<String> refused =
        Http.get(site + "/api/v1/search", "X-Forwarded-For", "192.0.2.1");
    assertThat(Api.checked(refused).get("status").asInt()).isEqualTo(429);
    assertThat(refused.headers().firstValueAsLong("Retry-After").orElseThrow()).isBetween(1L, 60L);
    assertThat(refused.headers().allValues("Access-Control-Allow-Origin")).containsExactly("*");
    assertThat(Http.get(site + "/search").statusCode()).isEqualTo(200);
  }

  @Test
  void clientsBehindATrustedProxyAreCountedApart() {
    String search =
        serve("api.requests-per-minute", "1", "api.trusted-proxies", "127.0.0.1")
            + "/api/v1/search";
    assertThat(
            Stream.of("192.0.2.1", "192.0.2.2", "192.0.2.3, 192.0.2.1")
                .map(hops -> Http.get(search, "X-Forwarded-For", hops).statusCode()))
        .containsExactly(200, 200, 429);
  }
}
