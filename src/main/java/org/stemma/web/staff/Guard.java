package org.stemma.web.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stemma.model.StemmaException;
import org.stemma.search.SearchLimitException;
import org.stemma.solr.SolrAwayException;
import org.stemma.staff.Refusal;
import org.stemma.web.ReturnPath;
import org.stemma.web.Site;

/** Lets only signed-in staff through, and takes only the forms that it gave them. */
final class Guard {
  static final String SESSION_COOKIE = "stemma-staff";
  static final int LONGEST_FORM = 200_000;

  /** A page for staff. Only the guard makes visits, so none can be reached around it. */
  interface StaffHandler {
    void handle(Visit visit) throws IOException;
  }

  private final Site site;
  private final Sessions sessions;

  Guard(Site site, Sessions sessions) {
    this.site = site;
    this.sessions = sessions;
  }

  Optional<Sessions.Session> session(Context ctx) {
    return sessions.find(ctx.cookie(SESSION_COOKIE));
  }

  Handler page(StaffHandler handler) {
    return ctx -> {
      keepPrivate(ctx);
      Optional<Sessions.Session> session = session(ctx);
      if (session.isPresent()) {
        run(handler, new Visit(site, ctx, session.get()));
      } else {
        ctx.redirect(
            site.urls().link(Addresses.SIGN_IN, "back", ReturnPath.of(ctx)), HttpStatus.SEE_OTHER);
      }
    };
  }

  Handler form(StaffHandler handler) {
    return form(handler, LONGEST_FORM);
  }

  Handler form(StaffHandler handler, int mostBytes) {
    return ctx -> {
      keepPrivate(ctx);
      Sessions.Session session =
          session(ctx)
              .orElseThrow(() -> new ForbiddenResponse(site.words(ctx).text("staff.signed-out")));
      checkForm(ctx, session.token(), mostBytes);
      run(handler, new Visit(site, ctx, session));
    };
  }

  /** Refuses a form that is too long before reading it, and one that another site made. */
  void checkForm(Context ctx, @Nullable String token, int mostBytes) {
    long length = ctx.req().getContentLengthLong();
    if (length < 0 || length > mostBytes) {
      throw new HttpResponseException(
          length < 0 ? 411 : 413, site.words(ctx).text("staff.too-large"));
    }
    boolean foreign =
        !requireNonNullElse(ctx.header("Sec-Fetch-Site"), "none").matches("same-origin|none");
    if (foreign || token == null || token.isEmpty() || !same(token, sentToken(ctx))) {
      throw new ForbiddenResponse(site.words(ctx).text("staff.stale-form"));
    }
  }

  private static String sentToken(Context ctx) {
    try {
      return requireNonNullElse(ctx.formParam("token"), "");
    } catch (Exception e) {
      // Javalin passes on the checked exceptions of a form that is cut short or garbled.
      throw new BadRequestResponse();
    }
  }

  static boolean same(String secret, String given) {
    return MessageDigest.isEqual(secret.getBytes(UTF_8), given.getBytes(UTF_8));
  }

  static void keepPrivate(Context ctx) {
    ctx.header("Cache-Control", "private, no-store");
  }

  private static void run(StaffHandler handler, Visit visit) throws IOException {
    try {
      handler.handle(visit);
    } catch (Refusal refusal) {
      visit.refuse(
          switch (refusal.why()) {
            case GONE -> 404;
            case OUTDATED, ALREADY_UNDONE, IN_THE_WAY -> 409;
            case NONE_PICKED, ALL_PICKED, SAME, UNFITTING -> 400;
          },
          visit.words().label(refusal.why()));
    } catch (SolrAwayException | SearchLimitException e) {
      throw e;
    } catch (StemmaException e) {
      visit.refuse(503, requireNonNullElse(e.getMessage(), ""));
    }
  }
}
