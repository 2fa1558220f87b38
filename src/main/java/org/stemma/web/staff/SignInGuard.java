package org.stemma.web.staff;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stemma.model.StemmaException;
import org.stemma.search.SearchLimitException;
import org.stemma.solr.SolrAwayException;
import org.stemma.staff.Refusal;
import org.stemma.web.ReturnPath;
import org.stemma.web.Site;
import org.stemma.web.session.CsrfCheck;
import org.stemma.web.session.Session;
import org.stemma.web.session.Sessions;

/** Lets only signed-in staff through, and takes only the forms that it gave them. */
final class SignInGuard {
  static final String SESSION_COOKIE = "stemma-staff";
  static final int LONGEST_FORM = 200_000;

  /**
   * A page for staff. Only the guard makes a {@link StaffRequest}, so no page can skip the sign-in.
   */
  interface StaffHandler {
    void handle(StaffRequest request) throws IOException;
  }

  private final Site site;
  private final Sessions sessions;
  private final CsrfCheck csrf;

  SignInGuard(Site site, Sessions sessions) {
    this.site = site;
    this.sessions = sessions;
    this.csrf = new CsrfCheck(site, "staff.too-large", "staff.stale-form");
  }

  Optional<Session> session(Context ctx) {
    return sessions.find(ctx.cookie(SESSION_COOKIE));
  }

  Handler page(StaffHandler handler) {
    return ctx -> {
      keepPrivate(ctx);
      Optional<Session> session = session(ctx);
      if (session.isPresent()) {
        run(handler, new StaffRequest(site, ctx, session.get()));
      } else {
        ctx.redirect(
            site.urls().link(StaffPaths.SIGN_IN, "back", ReturnPath.of(ctx)), HttpStatus.SEE_OTHER);
      }
    };
  }

  Handler form(StaffHandler handler) {
    return form(handler, LONGEST_FORM);
  }

  Handler form(StaffHandler handler, int mostBytes) {
    return ctx -> {
      keepPrivate(ctx);
      Session session =
          session(ctx)
              .orElseThrow(() -> new ForbiddenResponse(site.words(ctx).text("staff.signed-out")));
      checkForm(ctx, session.token(), mostBytes);
      run(handler, new StaffRequest(site, ctx, session));
    };
  }

  /** Refuses a form that is too long, or that lacks the token. */
  void checkForm(Context ctx, @Nullable String token, int mostBytes) {
    csrf.check(ctx, token, mostBytes);
  }

  static void keepPrivate(Context ctx) {
    ctx.header("Cache-Control", "private, no-store");
  }

  private static void run(StaffHandler handler, StaffRequest request) throws IOException {
    try {
      handler.handle(request);
    } catch (Refusal refusal) {
      request.refuse(
          switch (refusal.why()) {
            case GONE -> 404;
            case OUTDATED, ALREADY_UNDONE, IN_THE_WAY -> 409;
            case NONE_PICKED, ALL_PICKED, SAME, UNFITTING -> 400;
          },
          request.words().label(refusal.why()));
    } catch (SolrAwayException | SearchLimitException e) {
      throw e;
    } catch (StemmaException e) {
      request.refuse(503, requireNonNullElse(e.getMessage(), ""));
    }
  }
}
