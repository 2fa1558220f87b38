package org.stemma.web.api;

import com.github.benmanes.caffeine.cache.Ticker;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import io.javalin.http.MethodNotAllowedResponse;
import io.javalin.http.TooManyRequestsResponse;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.stemma.web.Policy;
import org.stemma.web.Site;
import org.stemma.web.api.limit.Clients;
import org.stemma.web.api.limit.RateLimit;

/** What every request to the API passes first: CORS, the method and the rate limit. */
final class Admission {
  private static final Logger LOG = LoggerFactory.getLogger(Admission.class);
  private static final String METHODS = "GET, HEAD, OPTIONS";
  private static final String EXPOSED = "Access-Control-Expose-Headers";

  private final Policy policy;
  private final List<String> origins;
  private final Clients clients;
  private final RateLimit limit;
  private final AtomicBoolean advised;

  Admission(Site site) {
    policy = site.policy();
    origins = AllowedOrigins.of(site.settings());
    clients = new Clients(site.settings());
    limit = new RateLimit(site.settings(), Ticker.systemTicker());
    advised = new AtomicBoolean(!site.settings().list("api.trusted-proxies").isEmpty());
  }

  void check(Context ctx) {
    share(ctx);
    if (ctx.method().equals(HandlerType.OPTIONS)) {
      ctx.status(HttpStatus.NO_CONTENT)
          .header("Allow", METHODS)
          .header("Access-Control-Allow-Methods", METHODS)
          .header("Access-Control-Allow-Headers", "If-None-Match, Accept-Language, Content-Type")
          .header("Access-Control-Max-Age", "3600")
          .skipRemainingHandlers();
    } else if (ctx.method().equals(HandlerType.GET)) {
      count(ctx);
    } else {
      ctx.header("Allow", METHODS);
      throw new MethodNotAllowedResponse("The API only reads. Use GET.");
    }
  }

  /** Lets the allowed sites read the response, be it a refusal. */
  void share(Context ctx) {
    if (!ctx.res().containsHeader(EXPOSED)) {
      policy.allowCrossOrigin(ctx, origins);
      ctx.header(EXPOSED, "ETag, Retry-After");
    }
  }

  private void count(Context ctx) {
    List<String> forwardedFor = Collections.list(ctx.req().getHeaders("X-Forwarded-For"));
    long seconds = limit.admit(clients.of(ctx.req().getRemoteAddr(), forwardedFor));
    if (seconds == 0) {
      return;
    }
    if (!forwardedFor.isEmpty() && !advised.getAndSet(true)) {
      LOG.warn(
          "A proxy has reached the API's rate limit. If it is yours, list it in api.trusted-proxies, so that its clients are counted apart.");
    }
    ctx.header("Retry-After", Long.toString(seconds));
    throw new TooManyRequestsResponse(
        "One address may make "
            + limit.perMinute()
            + " requests a minute. Try again in "
            + seconds
            + " s.");
  }
}
