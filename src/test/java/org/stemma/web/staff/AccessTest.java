package org.stemma.web.staff;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.model.Embodiment;
import org.stemma.model.Manifestation;
import org.stemma.testing.Http;
import org.stemma.testing.TestLibrary;
import org.stemma.web.Routes;
import org.stemma.web.Site;
import org.stemma.web.WebServer;
import org.stemma.web.session.Secrets;

class AccessTest {
  private static TestLibrary library;
  private static String site;
  private static Librarian desk;

  @BeforeAll
  static void open(@TempDir Path folder) {
    library = new TestLibrary(folder);
    library.add(Shelf.records(100));
    site = library.serve();
    desk = Librarian.signedIn(library, site, "desk");
  }

  @AfterAll
  static void close() {
    library.close();
  }

  /** Each as "GET /staff/log", as the module itself registers them. */
  private static List<String> routes() {
    List<String> routes = new ArrayList<>();
    Routes spy =
        new Routes() {
          @Override
          public void register(Site running, RoutesConfig unused) {
            Javalin.create(
                config -> {
                  config.events.handlerAdded(
                      added ->
                          routes.add(
                              added.getHttpMethod()
                                  + " "
                                  + added.getPath().replaceAll("\\{\\w+}", "1")));
                  new StaffRoutes(library.library()).register(running, config.routes);
                });
          }
        };
    WebServer.start(
            library.settings(),
            library.library().folder(),
            library.catalogue(),
            "127.0.0.1",
            0,
            List.of(spy))
        .close();
    assertThat(routes).hasSizeGreaterThan(15).contains("GET /staff", "POST /staff/change");
    return routes.stream().filter(route -> !route.endsWith(" /staff/sign-in")).toList();
  }

  @Test
  void everyRouteRefusesAStranger() {
    Librarian guesser = new Librarian(site);
    guesser.cookies().put("stemma-staff", Secrets.random());
    for (Librarian stranger : List.of(new Librarian(site), guesser)) {
      String token = stranger.page("/staff/sign-in").select("[name=token]").val();
      for (String route : routes()) {
        String path = route.substring(route.indexOf(' ') + 1);
        if (route.startsWith("GET")) {
          HttpResponse<String> answer = stranger.get(path);
          assertThat(answer.statusCode()).as(route).isEqualTo(303);
          assertThat(answer.headers().firstValue("Location").orElseThrow())
              .startsWith("/staff/sign-in?back=");
        } else {
          assertThat(stranger.post(path, "token", token).statusCode()).as(route).isEqualTo(403);
        }
      }
    }
  }

  @Test
  void everyFormNeedsItsSessionsTokenAndMustComeFromThisSite() {
    String token = desk.token();
    for (String route : routes().stream().filter(route -> route.startsWith("POST")).toList()) {
      String path = route.substring("POST ".length());
      assertThat(desk.post(path).statusCode()).as(route).isEqualTo(403);
      assertThat(desk.post(path, "token", Secrets.random()).statusCode()).as(route).isEqualTo(403);
      assertThat(
              desk.send(desk.form(path, "token", token).header("Sec-Fetch-Site", "cross-site"))
                  .statusCode())
          .as(route)
          .isEqualTo(403);
    }
    assertThat(
            new Librarian(site)
                .post("/staff/sign-in", "token", "", "name", "desk", "password", Librarian.PASSWORD)
                .statusCode())
        .isEqualTo(403);
    assertThat(
            desk.post("/staff/change", "token", token, "id", "w".repeat(SignInGuard.LONGEST_FORM))
                .statusCode())
        .isEqualTo(413);
  }

  @Test
  void aRefusedFormTellsTheClientNotToReuseTheConnection() {
    for (String path : List.of("/staff/sign-in", "/staff/change", "/search", "/nowhere")) {
      HttpResponse<String> refusal = new Librarian(site).post(path, "name", "desk");
      assertThat(refusal.statusCode()).as(path).isBetween(400, 499);
      assertThat(refusal.headers().firstValue("Connection")).as(path).hasValue("close");
    }
  }

  /** Repeated, since the upload and the refusal race each other. */
  @Test
  void theRefusalOfALongFormReachesAClientThatIsStillSendingIt() {
    String tooLong = "w".repeat(SignInGuard.LONGEST_FORM);
    for (int i = 0; i < 300; i++) {
      assertThat(new Librarian(site).post("/staff/sign-in", "id", tooLong).statusCode())
          .isEqualTo(413);
    }
  }

  @Test
  void aGarbledFormIsABadRequest() {
    for (String path : List.of("/staff/sign-in", "/staff/transfer")) {
      HttpRequest.Builder cutShort =
          desk.request(path)
              .header("Content-Type", "multipart/form-data; boundary=edge")
              .POST(HttpRequest.BodyPublishers.ofString("--edge\r\nContent-Disp"));
      assertThat(desk.send(cutShort).statusCode()).as(path).isEqualTo(400);
    }
  }

  @Test
  void cookiesAreSafeAndSignInLeadsBackOnlyWithinTheSite() {
    Librarian librarian =
        new Librarian(
            library.serve(
                library.settings().with("web.base-url", "https://library.example/catalogue")));
    String token = librarian.page("/catalogue/staff/sign-in").select("[name=token]").val();
    HttpResponse<String> answer =
        librarian.post(
            "/catalogue/staff/sign-in",
            "token",
            token,
            "name",
            " Desk",
            "password",
            Librarian.PASSWORD,
            "back",
            "//elsewhere.example");
    assertThat(answer.headers().firstValue("Location")).contains("/catalogue/staff");
    assertThat(answer.headers().allValues("Set-Cookie"))
        .hasSize(2)
        .allSatisfy(
            cookie ->
                assertThat(cookie)
                    .contains("HttpOnly", "Secure", "SameSite=Lax", "Path=/catalogue"));
    assertThat(
            librarian
                .page("/catalogue/staff/edit/" + library.workId("doll-1"))
                .select("main a, main form"))
        .allSatisfy(
            link -> assertThat(link.attr("href") + link.attr("action")).startsWith("/catalogue/"));
  }

  @Test
  void aSessionEndsOnSignOutOnANewPasswordAndOnRemoval() {
    Librarian librarian = Librarian.signedIn(library, site, "evening");
    String key = librarian.cookies().get("stemma-staff");
    librarian.post("/staff/sign-out", "token", librarian.token());
    assertThat(Http.get(site + "/staff/log", "Cookie", "stemma-staff=" + key).statusCode())
        .isEqualTo(303);

    librarian.signIn("evening", Librarian.PASSWORD);
    assertThat(librarian.get("/staff/log").statusCode()).isEqualTo(200);
    String password = library.run("staff", "passwd", "evening", "--generate").out().strip();
    assertThat(librarian.get("/staff/log").statusCode()).isEqualTo(303);

    librarian.signIn("evening", password);
    assertThat(librarian.get("/staff/log").statusCode()).isEqualTo(200);
    library.run("staff", "remove", "evening");
    assertThat(librarian.get("/staff/log").statusCode()).isEqualTo(303);
  }

  @Test
  void guessingIsThrottledWithoutLockingTheOwnerOut() {
    Librarian owner = Librarian.signedIn(library, site, "morning");
    Librarian stranger = new Librarian(site);
    assertThat(stranger.signIn("nobody", Librarian.PASSWORD).body())
        .contains("The name or the password is wrong.");
    for (int i = 0; i < 5; i++) {
      assertThat(stranger.signIn("morning", "guess " + i).body())
          .contains("The name or the password is wrong.");
    }
    HttpResponse<String> refused = stranger.signIn("morning", Librarian.PASSWORD);
    assertThat(refused.statusCode()).isEqualTo(429);
    assertThat(refused.headers().firstValue("Retry-After")).isPresent();
    assertThat(owner.signIn("morning", Librarian.PASSWORD).statusCode()).isEqualTo(303);
  }

  @Test
  void onlyStaffSeeTheEditLinkAndTheirPagesAreNotKept() {
    Manifestation edition = library.edition("doll-2");
    Embodiment embodiment = edition.embodiments().get(0);
    Map<String, String> pages =
        Map.of(
            "/works/" + embodiment.workId(), "Et dukkehjem",
            "/works/" + library.workId("brand"), "Brand",
            "/versions/" + embodiment.expressionId(), "Et dukkehjem",
            "/editions/" + edition.id(), "Et dukkehjem",
            "/agents/" + edition.credits().get(0).agent().id(), "Henrik Ibsen");
    pages.forEach(
        (path, edited) -> {
          assertThat(Http.get(site + path).body())
              .as(path)
              .contains("<h1")
              .doesNotContain("/staff/edit");
          HttpResponse<String> answer = desk.get(path);
          assertThat(answer.headers().firstValue("Cache-Control")).contains("private, no-store");
          assertThat(
                  desk.page(desk.shown(answer).select("main a[href^=/staff/edit]").attr("href"))
                      .select("h1")
                      .text())
              .isEqualTo(edited);
        });
    assertThat(desk.get("/staff").headers().firstValue("Cache-Control"))
        .contains("private, no-store");
  }

  @Test
  void theWorkbenchCanBeSwitchedOff() {
    String closed = library.serve(library.settings().with("staff.enabled", "false"));
    assertThat(Http.get(closed + "/staff/sign-in").statusCode()).isEqualTo(404);
    assertThat(Http.get(closed + "/").body()).doesNotContain("/staff");
  }
}
