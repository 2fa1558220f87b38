package org.stemma.web;

import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.stemma.search.SearchLimitException;
import org.stemma.solr.SolrAwayException;

/** Turns whatever went wrong into a status and a page that says what to do next. */
final class Failures {
  private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");
  private static final Logger LOG = LoggerFactory.getLogger(Failures.class);
  private static final String RETRY_SECONDS = "5";

  private final Site site;
  private final AtomicLong lastWarned = new AtomicLong();

  Failures(Site site) {
    this.site = site;
  }

  void register(RoutesConfig routes) {
    routes.before(this::shedOverload);
    routes.before(RoutedRequest::refuseUnknownCharset);
    routes.before(Failures::refuseBrokenEscapes);
    routes.exception(HttpResponseException.class, this::refused);
    routes.exception(SearchLimitException.class, this::pastLimit);
    routes.exception(SolrAwayException.class, this::away);
    routes.exception(Exception.class, this::failed);
  }

  private void shedOverload(Context ctx) {
    if (Gate.isOverload(ctx)) {
      report(ctx, 503, "busy", "");
      ctx.skipRemainingHandlers();
    }
  }

  /** Javalin would drop the parameter, and so answer another question than was asked. */
  private static void refuseBrokenEscapes(Context ctx) {
    if (BROKEN_ESCAPE.matcher(requireNonNullElse(ctx.queryString(), "")).find()) {
      throw new BadRequestResponse(
          "The address has a % that is not followed by two hexadecimal digits. Write it as %25.");
    }
  }

  private void refused(HttpResponseException e, Context ctx) {
    int status = e.getStatus();
    String message = requireNonNullElse(e.getMessage(), "");
    boolean standard =
        message.equalsIgnoreCase(HttpStatus.forStatus(status).getMessage())
            || message.startsWith("Endpoint ");
    String kind =
        switch (status) {
          case 401, 403 -> "forbidden";
          case 404, 410 -> "missing";
          case 429 -> "busy";
          case 503 -> "away";
          default -> status < 500 ? "bad" : "broken";
        };
    report(ctx, status, kind, standard ? "" : message);
  }

  private void pastLimit(SearchLimitException e, Context ctx) {
    SearchLimitException.Limit limit = e.limit();
    String cause =
        limit == SearchLimitException.Limit.VALUE
            ? requireNonNullElse(e.getMessage(), "")
            : site.words(ctx).text("limit." + limit.code(), limit.most());
    report(ctx, 400, "bad", cause);
  }

  /** Tells the log once a minute, however many readers come meanwhile. */
  private void away(SolrAwayException e, Context ctx) {
    long minute = Instant.now().getEpochSecond() / 60;
    if (lastWarned.getAndSet(minute) != minute) {
      LOG.warn("Answering 503. {}", e.getMessage());
    }
    report(ctx, 503, "away", "");
  }

  private void failed(Exception e, Context ctx) {
    LOG.error("{} {} failed", ctx.method(), ctx.path(), e);
    report(ctx, 500, "broken", "");
  }

  private void report(Context ctx, int status, String kind, String cause) {
    if (ctx.res().isCommitted()) {
      return;
    }
    Wording words = site.words(ctx);
    String advice = words.text("problem." + kind + ".advice");
    Problem problem =
        new Problem(status, words.text("problem." + kind), cause.isEmpty() ? advice : cause);
    ctx.status(status).header("Cache-Control", "no-store");
    ctx.res().setHeader("Content-Disposition", null);
    if (status == 503) {
      ctx.header("Retry-After", RETRY_SECONDS);
    }
    site.hooks().reporter(ctx.path()).orElse(this::show).accept(ctx, problem);
  }

  private void show(Context ctx, Problem problem) {
    boolean passing =
        (problem.status() >= 500 || problem.status() == 429)
            && ctx.method().equals(HandlerType.GET);
    site.render(
        ctx,
        new Page("problem", problem.title())
            .with("problem", problem)
            .with(
                "retry",
                passing
                    ? site.urls().link(ReturnPath.of(ctx).replaceFirst("^[/\\\\]+", "/"))
                    : null)
            .query(requireNonNullElse(ctx.queryParam("q"), ""))
            .withoutSearchBox()
            .noIndex());
  }
}
