package org.stemma.web.embed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.stemma.testing.Http;
import org.stemma.testing.SampleSite;

class WidgetScriptTest {
  @Test
  void isUnderFifteenKilobytesAsItIsSent() throws IOException {
    URLConnection connection =
        URI.create(SampleSite.url("/widget.js")).toURL().openConnection(java.net.Proxy.NO_PROXY);
    connection.setRequestProperty("Accept-Encoding", "gzip");
    try (InputStream in = connection.getInputStream()) {
      byte[] sent = in.readAllBytes();
      assertThat(sent.length).isLessThan(15_000);
      assertThat(
              new String(new GZIPInputStream(new ByteArrayInputStream(sent)).readAllBytes(), UTF_8))
          .contains("customElements.define")
          .doesNotContain("import {", "@import");
    }
  }

  @Test
  void isNotSentTwice() {
    String tag = SampleSite.get("/widget.js").headers().firstValue("ETag").orElseThrow();
    assertThat(SampleSite.get("/widget.js", "If-None-Match", tag).statusCode()).isEqualTo(304);
  }

  @Test
  void takesTheLibrarysColour() {
    String site =
        SampleSite.library().serve(SampleSite.library().settings().with("theme.accent", "#1d5c63"));
    assertThat(Http.get(site + "/widget.js").body()).contains(".widget{--accent-light:#1d5c63");
  }

  @Test
  void hasTheColoursOfTheSite() throws IOException {
    String tokens = Files.readString(Path.of("static/css/tokens.css"));
    List<MatchResult> colours =
        Pattern.compile("(--[\\w-]+): [^;]*?light-dark\\((#\\w+), (#\\w+)\\)")
            .matcher(Files.readString(Path.of("static/widget/base.css")))
            .results()
            .toList();
    assertThat(colours)
        .isNotEmpty()
        .allSatisfy(
            colour ->
                assertThat(tokens)
                    .containsSubsequence(
                        colour.group(1) + ": " + colour.group(2) + ";",
                        colour.group(1) + ": " + colour.group(3) + ";"));
  }
}
