package org.stemma.web;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;

/** Sets the site's cookies. Scripts cannot read them, and other sites' forms do not send them. */
public final class Cookies {
  public static final int A_YEAR = 365 * 24 * 60 * 60;

  private Cookies() {}

  /** For the whole site. An age of -1 ends with the browser, and 0 removes the cookie. */
  public static void set(Context ctx, Urls urls, String name, String value, int seconds) {
    setUnder(urls.cookiePath(), ctx, urls, name, value, seconds);
  }

  public static void setUnder(
      String path, Context ctx, Urls urls, String name, String value, int seconds) {
    Cookie cookie = new Cookie(name, value, path, seconds);
    cookie.setHttpOnly(true);
    cookie.setSameSite(SameSite.LAX);
    cookie.setSecure(urls.isSecure(ctx));
    ctx.cookie(cookie);
  }
}
