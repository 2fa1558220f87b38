package org.stemma.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.HandlerType;
import io.javalin.router.Endpoint;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemma.cli.Commands;
import org.stemma.index.Facet;
import org.stemma.model.Work;
import org.stemma.search.Catalogue;
import org.stemma.search.SearchState;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.testing.TestLibrary;
import org.stemma.web.staff.Librarian;

/** No request, however odd, is answered with a 500. A longer run: -Dodd.rounds=300 -Dodd.seed=2. */
class OddRequestsTest {
  private static final int ROUNDS = Integer.getInteger("odd.rounds", 24);
  private static final long SEED = Long.getLong("odd.seed", 1);
  private static final String FORM = "application/x-www-form-urlencoded";

  private static TestLibrary library;
  private static WebServer server;
  private static String site;
  private static List<String> ids;

  @BeforeAll
  static void start(@TempDir Path path) {
    library = new TestLibrary(path).withSample();
    DataFolder folder = new DataFolder(path);
    Settings settings = library.settings().with("api.requests-per-minute", "1000000");
    server =
        WebServer.start(
            settings,
            folder,
            library.catalogue(),
            "127.0.0.1",
            0,
            Commands.modules(library.library()));
    site = "http://127.0.0.1:" + server.port();
    ids = oneIdOfEachKind(library.catalogue());
  }

  @AfterAll
  static void stop() {
    server.close();
    library.close();
  }

  @Test
  void everyRouteTakesOddParameters() throws IOException {
    OddRequests odd = new OddRequests(SEED, ids);
    learnTheSite(odd);
    assertThat(odd.names()).contains("q", "subject", "pick", "cursor", "open", "password");
    assertThat(server.routes()).extracting(route -> route.path).contains("/oai", "/staff/change");
    // Odd requests sign out, and use up the tries at signing in, so all sign in first.
    List<Librarian> staff =
        server.routes().stream().map(unused -> Librarian.signedIn(library, site, "kari")).toList();

    List<String> failures = new ArrayList<>();
    for (int i = 0; i < staff.size(); i++) {
      Endpoint route = server.routes().get(i);
      String token = route.method.equals(HandlerType.GET) ? "" : staff.get(i).token();
      for (int round = 0; round < ROUNDS; round++) {
        boolean signedIn = odd.oneIn(6) != route.path.startsWith("/staff");
        Librarian client = signedIn ? staff.get(i) : new Librarian(site);
        OddRequests.Request request = odd.next(route.path);
        HttpRequest.Builder http =
            route.method.equals(HandlerType.GET)
                ? client.request(request.path() + "?" + request.query())
                : client
                    .request(request.path())
                    .header("Content-Type", FORM)
                    .method(
                        route.method.name(),
                        HttpRequest.BodyPublishers.ofString(
                            "token=" + token + "&" + request.query()));
        String[] header = odd.oneIn(6) ? odd.header() : new String[] {"Accept", "*/*"};
        if (client.send(http.setHeader(header[0], header[1])).statusCode() >= 500) {
          failures.add(route.method + " " + request + " " + String.join(": ", header));
        }
      }
    }
    assertThat(failures).isEmpty();
  }

  @Test
  void anIdOfTheWrongKindInAFilterFindsNothing() {
    List<String> names = new ArrayList<>(List.of("agent"));
    List.of(Facet.values()).stream().filter(Facet::ofEntities).forEach(f -> names.add(f.code()));
    for (String name : names) {
      for (String id : ids.stream().filter(id -> id.matches("[em]\\d+")).toList()) {
        assertThat(total(name, id)).as(name + "=" + id).isZero();
      }
    }
    assertThat(total("creator", library.catalogue().workIds(0, 1).items().get(0))).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        FORM + "; charset=nonesuch | a=b | 415",
        FORM + "; charset=\"\" | a=b | 415",
        FORM + "; charset | a=b | 415",
        "multipart/form-data | a=b | 400",
        "multipart/form-data; boundary=edge | --edge | 400"
      })
  void aFormThatCannotBeReadIsRefused(String type, String body, int status) {
    Librarian client = new Librarian(site);
    for (Endpoint route : server.routes()) {
      if (route.method.equals(HandlerType.POST) && !route.path.startsWith("/staff")) {
        HttpResponse<String> response =
            client.send(
                client
                    .request(route.path)
                    .header("Content-Type", type)
                    .POST(HttpRequest.BodyPublishers.ofString(body)));
        assertThat(response.statusCode()).as(route.path).isEqualTo(status);
      }
    }
  }

  private static long total(String name, String id) {
    SearchState state = SearchState.parse(Map.of("q", List.of("ibsen"), name, List.of(id)));
    return library.catalogue().search(state, Locale.ENGLISH).total();
  }

  /** Follows one link of each shape, and reads the API's description of itself. */
  private static void learnTheSite(OddRequests odd) throws IOException {
    Librarian librarian = Librarian.signedIn(library, site, "kari");
    Deque<String> links =
        new ArrayDeque<>(
            List.of(
                "/",
                "/search?q=ibsen&list=edition",
                "/staff",
                "/staff/find?q=ibsen",
                "/embed/shelf?search=ibsen&size=3",
                "/oai?verb=ListRecords&metadataPrefix=oai_dc&from=2000-01-01&until=2999-01-01",
                "/oai?verb=ListIdentifiers&metadataPrefix=marc21&set=source",
                "/oai?verb=ListRecords&resumptionToken=x",
                "/oai?verb=GetRecord&metadataPrefix=marc21&identifier=oai:stemma.invalid:m1",
                "/sru?version=1.2&operation=searchRetrieve&query=ibsen&startRecord=1"
                    + "&maximumRecords=2&recordSchema=dc&recordPacking=xml"));
    for (String id : ids) {
      links.add("/staff/edit/" + id);
      links.add("/staff/change?action=merge&id=" + id + "&other=" + id);
    }
    links.forEach(odd::learn);
    while (!links.isEmpty()) {
      links.addAll(odd.learn(Jsoup.parse(librarian.get(links.remove()).body())));
    }
    odd.learn(Jsoup.parse(new Librarian(site).get("/staff/sign-in").body()));
    JsonNode api = new ObjectMapper().readTree(librarian.get("/api/v1/openapi.json").body());
    for (Map.Entry<String, JsonNode> path : api.get("paths").properties()) {
      String query = String.join("=&", path.getValue().findValuesAsText("name")) + "=";
      for (String id : ids) {
        String link = "/api/v1" + path.getKey().replaceAll("\\{[^}]*}", id) + "?" + query;
        if (librarian.get(link).statusCode() != 404) {
          odd.learn(link);
        }
      }
    }
  }

  private static List<String> oneIdOfEachKind(Catalogue catalogue) {
    Map<String, String> kinds = new TreeMap<>();
    catalogue
        .entityRefs(0, 1000)
        .items()
        .forEach(ref -> kinds.putIfAbsent(ref.kind().code(), ref.id()));
    List<String> all = new ArrayList<>(kinds.values());
    for (var hit : catalogue.hits(SearchState.of("ibsen").withSize(2), Locale.ENGLISH).items()) {
      Work work = catalogue.work(hit.work().id()).orElseThrow().work();
      all.addAll(List.of(work.id(), work.expressions().get(0).id(), hit.edition().id()));
    }
    return all;
  }
}
