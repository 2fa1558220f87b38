package org.stemma.web.obtain;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;
import org.stemma.web.Urls;

/** Keeps a reader's list in their browser. The cookie holds the ids and nothing else. */
final class ListCookie {
  private static final String NAME = "stemma-list";
  private static final int A_YEAR = 365 * 24 * 60 * 60;

  private ListCookie() {}

  static ReadingList read(Context ctx) {
    return new ReadingList(
        ReadingList.parse(ctx.cookie(NAME)).ids().stream().limit(ReadingList.MOST).toList());
  }

  static void write(Context ctx, Urls urls, ReadingList list) {
    Cookie cookie =
        new Cookie(NAME, list.text(), urls.cookiePath(), list.ids().isEmpty() ? 0 : A_YEAR);
    cookie.setHttpOnly(true);
    cookie.setSameSite(SameSite.LAX);
    cookie.setSecure(urls.isSecure(ctx));
    ctx.cookie(cookie);
  }

  /** Another site's form is sent without the cookie, so obeying it would wipe out the list. */
  static boolean isFromAnotherSite(Context ctx, Urls urls) {
    String relation = ctx.header("Sec-Fetch-Site");
    if (relation != null) {
      return relation.equals("cross-site");
    }
    String origin = ctx.header("Origin");
    return origin != null
        && !origin.equals(urls.absolute(ctx, ""))
        && !origin.endsWith("://" + ctx.host());
  }
}
