package org.stemma.web;

import static java.util.stream.Collectors.joining;

import io.javalin.http.Context;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * The headers that say what a browser may do with a response. All is closed until a route opens it.
 */
public final class Policy {
  private static final String CSP = "Content-Security-Policy";

  private final String sources;

  Policy(Collection<String> imageOrigins) {
    sources =
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; connect-src 'self'; frame-src 'self';"
            + " base-uri 'none'; form-action 'self'; img-src "
            + Stream.concat(Stream.of("'self'"), imageOrigins.stream()).collect(joining(" "));
  }

  /** Lets pages of these origins, or of any for "*", show this response in a frame. */
  public void allowFraming(Context ctx, List<String> origins) {
    // In a policy "*" leaves out pages opened from a file, so any origin is said by silence.
    String ancestors =
        origins.contains("*") ? "" : "; frame-ancestors 'self' " + String.join(" ", origins);
    ctx.header(CSP, sources + ancestors.stripTrailing());
  }

  /** Lets scripts of these origins, or of any for "*", read this response, without credentials. */
  public void allowCrossOrigin(Context ctx, List<String> origins) {
    if (origins.contains("*")) {
      ctx.header("Access-Control-Allow-Origin", "*");
      return;
    }
    ctx.res().addHeader("Vary", "Origin");
    String origin = ctx.header("Origin");
    if (origin != null && origins.contains(origin)) {
      ctx.header("Access-Control-Allow-Origin", origin);
    }
  }

  void apply(HttpServletResponse response) {
    response.setHeader(CSP, sources + "; frame-ancestors 'none'");
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Referrer-Policy", "same-origin");
    response.setHeader("Permissions-Policy", "camera=(), geolocation=(), microphone=()");
    response.setHeader("Vary", "Accept-Encoding");
  }
}
