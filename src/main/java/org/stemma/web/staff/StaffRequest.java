package org.stemma.web.staff;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Map;
import org.stemma.staff.Agenda;
import org.stemma.store.Ids;
import org.stemma.web.Page;
import org.stemma.web.Site;
import org.stemma.web.Urls;
import org.stemma.web.Wording;
import org.stemma.web.session.Session;

/** A request from someone who is signed in. */
record StaffRequest(Site site, Context ctx, Session session) {
  private static final int LAST_PAGE = 1_000_000;

  /** A link in the top bar. The current one leads to the section that is open. */
  record Tab(String text, String href, boolean current) {}

  /** What is at the top of every page of the workbench. */
  record Bar(List<Tab> tabs, String who, String signOut, String token) {}

  /** A hidden field of a form. */
  record Field(String name, String value) {}

  Wording words() {
    return site.words(ctx);
  }

  Urls urls() {
    return site.urls();
  }

  String who() {
    return session.account();
  }

  /** A parameter of the address, or empty. */
  String parameter(String name) {
    return requireNonNullElse(ctx.queryParam(name), "").strip();
  }

  int pageNumber() {
    return (int) Math.max(1, Math.min(LAST_PAGE, number(parameter("page"))));
  }

  /** 0 where the text is no number. */
  static long number(String text) {
    return text.matches("\\d{1,18}") ? Long.parseLong(text) : 0;
  }

  static List<Field> fields(Map<String, List<String>> parameters) {
    return parameters.entrySet().stream()
        .flatMap(
            parameter ->
                parameter.getValue().stream()
                    .filter(value -> !value.isEmpty())
                    .map(value -> new Field(parameter.getKey(), value)))
        .toList();
  }

  /** In the server's time zone. */
  String time(long epochSeconds) {
    return DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
        .withLocale(words().locale())
        .withZone(ZoneId.systemDefault())
        .format(Instant.ofEpochSecond(epochSeconds));
  }

  Page page(String template, String title) {
    List<Tab> tabs =
        List.of(
            new Tab(
                words().text("staff.overview"),
                urls().link(StaffPaths.HOME),
                ctx.path().equals(StaffPaths.HOME)),
            tab("staff.review", StaffPaths.review(Agenda.WORKS.code()), StaffPaths.review("")),
            tab("staff.find", StaffPaths.FIND, StaffPaths.FIND),
            tab("staff.log", StaffPaths.LOG, StaffPaths.LOG),
            tab("staff.transfer.tab", StaffPaths.TRANSFER, StaffPaths.TRANSFER));
    return new Page("staff/" + template, title)
        .style("staff.css")
        .noIndex()
        .withoutSearchBox()
        .with("bar", new Bar(tabs, who(), urls().link(StaffPaths.SIGN_OUT), session.token()));
  }

  void render(Page page) {
    site.render(ctx, page);
  }

  void redirect(String link) {
    ctx.redirect(link, HttpStatus.SEE_OTHER);
  }

  /** Says why nothing was done, with a way back to what it was about. */
  void refuse(int status, String why) {
    String id =
        ctx.method().equals(HandlerType.POST)
            ? requireNonNullElse(ctx.formParam("id"), "")
            : parameter("id");
    ctx.status(status);
    render(
        page("refused", words().text("staff.refused"))
            .with("why", why)
            .with("back", urls().link(Ids.number(id) > 0 ? StaffPaths.edit(id) : StaffPaths.FIND)));
  }

  private Tab tab(String key, String path, String section) {
    return new Tab(words().text(key), urls().link(path), ctx.path().startsWith(section));
  }
}
