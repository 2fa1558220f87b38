package org.stemma.web.obtain;

import io.javalin.http.Context;
import org.stemma.web.Cookies;
import org.stemma.web.Urls;

/** Keeps a reader's list in their browser. The cookie holds the ids and nothing else. */
final class ListCookie {
  private static final String NAME = "stemma-list";

  private ListCookie() {}

  static ReadingList read(Context ctx) {
    return new ReadingList(
        ReadingList.parse(ctx.cookie(NAME)).ids().stream().limit(ReadingList.MOST).toList());
  }

  static void write(Context ctx, Urls urls, ReadingList list) {
    Cookies.set(ctx, urls, NAME, list.text(), list.ids().isEmpty() ? 0 : Cookies.A_YEAR);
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
