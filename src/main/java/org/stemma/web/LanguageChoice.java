package org.stemma.web;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;

/** Remembers the language that a reader picks. */
final class LanguageChoice {
  static final String COOKIE = "stemma-language";
  static final String PARAMETER = "lang";

  private LanguageChoice() {}

  static void choose(Site site, Context ctx) {
    String tag = requireNonNullElse(ctx.queryParam("to"), "");
    if (site.translations().offered().stream().noneMatch(words -> words.tag().equals(tag))) {
      throw new NotFoundResponse();
    }
    Cookies.set(ctx, site.urls(), COOKIE, tag, Cookies.A_YEAR);
    ctx.header("Cache-Control", "no-store")
        .redirect(
            site.urls().link(ReturnPath.checked(ctx.queryParam("back"), "/")),
            HttpStatus.SEE_OTHER);
  }
}
