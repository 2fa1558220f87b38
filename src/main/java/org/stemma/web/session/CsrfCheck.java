package org.stemma.web.session;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HttpResponseException;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.web.Site;

/** Accepts a form only if it carries the token that this site gave to the same browser. */
@Internal
public final class CsrfCheck {
  private final Site site;
  private final String tooLargeKey;
  private final String staleKey;

  /** The keys name the messages for a form that is too long, and for one with a wrong token. */
  public CsrfCheck(Site site, String tooLargeKey, String staleKey) {
    this.site = site;
    this.tooLargeKey = tooLargeKey;
    this.staleKey = staleKey;
  }

  /** Refuses a form that is too long before reading it, and one that another site made. */
  public void check(Context ctx, @Nullable String token, int mostBytes) {
    long length = ctx.req().getContentLengthLong();
    if (length < 0 || length > mostBytes) {
      throw new HttpResponseException(length < 0 ? 411 : 413, site.words(ctx).text(tooLargeKey));
    }
    boolean foreign =
        !requireNonNullElse(ctx.header("Sec-Fetch-Site"), "none").matches("same-origin|none");
    if (foreign || token == null || token.isEmpty() || !Secrets.same(token, sentToken(ctx))) {
      throw new ForbiddenResponse(site.words(ctx).text(staleKey));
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
}
