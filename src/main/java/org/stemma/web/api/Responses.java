package org.stemma.web.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.UncheckedIOException;
import org.apache.commons.codec.digest.DigestUtils;
import org.stemma.web.Problem;
import org.stemma.web.Site;
import org.stemma.web.Wording;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Endpoint;
import org.stemma.web.api.call.Moved;
import org.stemma.web.api.json.ProblemJson;

/** Writes answers, redirects and failures. */
final class Responses {
  static final ObjectMapper JSON =
      new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

  private static final int TAG_LENGTH = 20;

  private Responses() {}

  static void answer(Site site, Context ctx, Endpoint endpoint) {
    Wording words = site.words(ctx);
    try {
      send(ctx, endpoint.answer().apply(new Call(site, ctx, words)));
      ctx.header("Content-Language", words.tag());
    } catch (Moved moved) {
      redirect(site, ctx, endpoint.path().replace("{id}", moved.id()));
    }
  }

  /** Staff can undo a merge, so not even a permanent redirect may be kept. */
  static void redirect(Site site, Context ctx, String path) {
    ctx.status(HttpStatus.MOVED_PERMANENTLY)
        .header("Cache-Control", "no-cache")
        .header("Location", site.urls().link(Call.ROOT + path, ctx.queryParamMap()));
  }

  /** The tag is weak since the same answer may be sent compressed or not. */
  static void send(Context ctx, Object answer) {
    byte[] body = bytes(answer);
    String tag = "\"" + DigestUtils.sha256Hex(body).substring(0, TAG_LENGTH) + "\"";
    ctx.header("ETag", "W/" + tag)
        .header("Cache-Control", "public, no-cache")
        .contentType("application/json");
    String known = requireNonNullElse(ctx.header("If-None-Match"), "");
    if (known.equals("*") || known.contains(tag)) {
      ctx.status(HttpStatus.NOT_MODIFIED);
    } else {
      ctx.result(body);
    }
  }

  static void fail(Context ctx, Problem problem) {
    ctx.contentType("application/problem+json")
        .result(
            bytes(
                new ProblemJson(
                    problem.status(),
                    HttpStatus.forStatus(problem.status()).getMessage(),
                    problem.detail())));
  }

  private static byte[] bytes(Object answer) {
    try {
      return JSON.writeValueAsBytes(answer);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
