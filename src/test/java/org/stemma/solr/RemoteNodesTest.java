package org.stemma.solr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.MapSolrParams;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemma.model.StemmaException;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.testing.TestSolr;

class RemoteNodesTest {
  private static final DataFolder UNUSED = new DataFolder(Path.of("unused"));

  private final AtomicInteger status = new AtomicInteger(503);
  private HttpServer broken;

  @BeforeEach
  void startABrokenNode() throws IOException {
    broken = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    broken.createContext(
        "/",
        exchange -> {
          if (status.get() > 0) {
            exchange.sendResponseHeaders(status.get(), -1);
            exchange.close();
          }
        });
    broken.start();
  }

  @AfterEach
  void stopIt() {
    broken.stop(0);
  }

  private String brokenUrl() {
    return "http://127.0.0.1:" + broken.getAddress().getPort() + "/solr";
  }

  /** The status 0 stands for no answer at all, and 200 for a site that is not Solr. */
  @ParameterizedTest
  @ValueSource(ints = {0, 200, 302, 404, 429, 502, 503})
  void aNodeThatDoesNotAnswerIsAway(int answer) {
    status.set(answer);
    Settings settings = Settings.defaults().with("solr.url", brokenUrl()).with("solr.timeout", "1");
    assertThatThrownBy(() -> Documents.count(SolrIndexes.open(UNUSED, settings).live()))
        .isInstanceOf(SolrAwayException.class)
        .hasMessageStartingWith("Solr at " + brokenUrl() + " is not available");
  }

  @Test
  void requestsGoOnToTheNextNode() {
    Settings settings = TestSolr.settings();
    SolrIndexes.open(UNUSED, settings).rebuild(Documents.numbered(2));
    SolrConnection solr =
        SolrIndexes.open(
                UNUSED, settings.with("solr.url", brokenUrl() + ", " + settings.text("solr.url")))
            .live();
    for (int answer : new int[] {500, 500, 503, 503}) {
      status.set(answer);
      assertThat(Documents.count(solr)).isEqualTo(2);
    }
    broken.stop(0);
    assertThat(List.of(Documents.count(solr), Documents.count(solr))).containsOnly(2L);
    assertThatThrownBy(() -> solr.query(new MapSolrParams(Map.of("q", "unknown:field"))))
        .isInstanceOf(SolrException.class)
        .hasMessageContaining("undefined field");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/", "/solr", "/solr/", "/solr/#/~cloud"})
  void takesAnAddressAsPeopleCopyIt(String ending) {
    RemoteNodes nodes = new RemoteNodes(List.of("http://127.0.0.1:1" + ending), "", "");
    assertThat(nodes.candidates()).extracting(Node::url).containsExactly("http://127.0.0.1:1/solr");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "localhost:8983",
        "ftp://localhost",
        "http://",
        "http://local host",
        "http://localhost:99999",
        "http://me:hush@localhost"
      })
  void refusesWhatIsNoAddressAndRepeatsNoPassword(String url) {
    assertThatThrownBy(() -> new RemoteNodes(List.of(url), "", ""))
        .isInstanceOf(StemmaException.class)
        .hasMessageNotContaining("hush");
  }
}
