package org.stemma.web;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import io.javalin.http.SameSite;

/** Remembers the language that a reader picks. */
final class LanguageChoice {
  static final String COOKIE = "stemma-language";
  static final String PARAMETER = "lang";
  private static final int A_YEAR = 365 * 24 * 60 * 60;

  private LanguageChoice() {}

  static void choose(Site site, Context ctx) {
    String tag = requireNonNullElse(ctx.queryParam("to"), "");
    if (site.translations().offered().stream().noneMatch(words -> words.tag().equals(tag))) {
      throw new NotFoundResponse();
    }
    Cookie cookie = new Cookie(COOKIE, tag, site.urls().cookiePath(), A_YEAR);
    cookie.setHttpOnly(true);
    cookie.setSameSite(SameSite.LAX);
    cookie.setSecure(site.urls().isSecure(ctx));
    ctx.cookie(cookie)
        .header("Cache-Control", "no-store")
        .redirect(
            site.urls().link(ReturnPath.checked(ctx.queryParam("back"), "/")),
            HttpStatus.SEE_OTHER);
  }
}
