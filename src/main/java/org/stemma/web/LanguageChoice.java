package org.stemma.web;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import io.javalin.http.SameSite;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Remembers the language that a reader picks. This is the only cookie that readers get. */
final class LanguageChoice {
  static final String COOKIE = "stemma-language";
  static final String PARAMETER = "lang";
  private static final int A_YEAR = 365 * 24 * 60 * 60;
  private static final int LONGEST_RETURN = 2000;
  private static final Pattern LOCAL_PATH = Pattern.compile("/(?![/\\\\])[!-~]*");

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
    String back = requireNonNullElse(ctx.queryParam("back"), "/");
    ctx.cookie(cookie)
        .header("Cache-Control", "no-store")
        .redirect(
            site.urls().link(LOCAL_PATH.matcher(back).matches() ? back : "/"),
            HttpStatus.SEE_OTHER);
  }

  /** The address of this request, less the parameter that would overrule a new choice. */
  static String returnPath(Context ctx) {
    String query =
        Arrays.stream(requireNonNullElse(ctx.queryString(), "").split("&"))
            .filter(pair -> !pair.startsWith(PARAMETER + "="))
            .collect(joining("&"));
    return query.isEmpty() || query.length() > LONGEST_RETURN
        ? ctx.path()
        : ctx.path() + "?" + query;
  }
}
