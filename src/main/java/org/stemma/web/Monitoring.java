package org.stemma.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Optional;
import org.eclipse.jetty.server.CustomRequestLog;
import org.eclipse.jetty.server.RequestLogWriter;
import org.stemma.model.StemmaException;
import org.stemma.settings.FileFailure;

/** Prometheus metrics and the access log. Neither says who asked. */
final class Monitoring {
  private static final String ROUTE = Monitoring.class.getName();
  private static final int DAYS_KEPT = 14;

  private final Site site;
  private final Metrics metrics;

  Monitoring(Site site, Gate gate) {
    this.site = site;
    metrics = new Metrics(gate::inProgress);
  }

  void register(JavalinConfig config) {
    config.router.handlerWrapper(
        endpoint ->
            !endpoint.method.isHttpMethod()
                ? endpoint.handler
                : ctx -> {
                  ctx.attribute(ROUTE, endpoint.path);
                  endpoint.handler.handle(ctx);
                });
    config.requestLogger.http(this::count);
    config.routes.get("/metrics", this::publish);
    accessLog().ifPresent(log -> config.jetty.modifyServer(server -> server.setRequestLog(log)));
  }

  private void count(Context ctx, float milliseconds) {
    String route =
        requireNonNullElse(ctx.attribute(ROUTE), Gate.isOverload(ctx) ? "shed" : "other");
    metrics.record(route, ctx.statusCode(), milliseconds / 1000.0);
  }

  private void publish(Context ctx) throws UnknownHostException {
    String token = site.settings().text("web.metrics-token");
    byte[] given = requireNonNullElse(ctx.header("Authorization"), "").getBytes(UTF_8);
    if (token.isEmpty()
        ? !isLocal(ctx)
        : !MessageDigest.isEqual(given, ("Bearer " + token).getBytes(UTF_8))) {
      throw new ForbiddenResponse();
    }
    ctx.header("Cache-Control", "no-store")
        .contentType("text/plain; version=0.0.4; charset=utf-8")
        .result(metrics.text());
  }

  /** From this machine, and not passed on by a proxy that runs on it. */
  private static boolean isLocal(Context ctx) throws UnknownHostException {
    return InetAddress.getByName(ctx.req().getRemoteAddr()).isLoopbackAddress()
        && ctx.header("X-Forwarded-For") == null
        && ctx.header("Forwarded") == null;
  }

  private Optional<CustomRequestLog> accessLog() {
    if (!site.settings().flag("log.access")) {
      return Optional.empty();
    }
    Path folder = site.folder().logs();
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new StemmaException(
          "Cannot keep the access log in " + folder + ": " + FileFailure.cause(e), e);
    }
    // Jetty's asynchronous writer drops the lines that it still holds when the server stops.
    RequestLogWriter writer =
        new RequestLogWriter(folder.resolve("access-yyyy_mm_dd.log").toString());
    writer.setAppend(true);
    writer.setRetainDays(DAYS_KEPT);
    String query = site.settings().flag("log.queries") ? "%q" : "";
    return Optional.of(new CustomRequestLog(writer, "%t %m %U" + query + " %s %O %{ms}Tms"));
  }
}
