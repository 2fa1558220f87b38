package org.stemma.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;

/** Lets a refusal reach a client that is still sending the body of its request. */
final class RefusedBody {
  private static final long MOST_DISCARDED = 2_000_000;

  private RefusedBody() {}

  static void finish(Context ctx) {
    long length = ctx.req().getContentLengthLong();
    boolean hasBody = length > 0 || ctx.header("Transfer-Encoding") != null;
    if (!hasBody || ctx.statusCode() < 400) {
      return;
    }
    // Jetty drops a connection with an unread body, so the client must be told not to reuse it.
    ctx.header("Connection", "close");
    if (length > 0 && length <= MOST_DISCARDED && !Gate.isOverload(ctx)) {
      try {
        // Dropped in the middle of its upload, the client would see a broken pipe and no answer.
        ctx.req().getInputStream().transferTo(OutputStream.nullOutputStream());
      } catch (IOException cutShort) {
        // Nothing more is coming, and the refusal stands.
      }
    }
  }
}
