package org.stemma.web;

import static java.util.Objects.requireNonNullElse;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.compression.Gzip;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.router.Endpoint;
import jakarta.servlet.DispatcherType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.channels.ServerSocketChannel;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import org.eclipse.jetty.ee10.servlet.FilterHolder;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.stemma.model.StemmaException;
import org.stemma.search.Catalogue;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;

/** The running site. */
public final class WebServer implements AutoCloseable {
  private static final int SPARE_THREADS = 32;
  private static final int LONGEST_HEADERS = 32 * 1024;
  private static final int GZIP_LEVEL = 4;
  private static final int WAITING_CONNECTIONS = 1024;
  private static final int LARGEST_UPLOAD_MB = 33;
  private static final long MOST_UNSENT_BYTES = 32_000_000;
  private static final Duration LONGEST_DELIVERY = Duration.ofMinutes(10);

  private final Javalin javalin;
  private final List<Routes> modules;

  private WebServer(Javalin javalin, List<Routes> modules) {
    this.javalin = javalin;
    this.modules = modules;
  }

  /** Starts serving. Port 0 takes any free port. The catalogue stays the caller's to close. */
  public static WebServer start(
      Settings settings,
      DataFolder folder,
      Catalogue catalogue,
      String host,
      int port,
      List<Routes> modules) {
    Site site = new Site(settings, folder, catalogue, modules.stream().map(Routes::name).toList());
    Gate gate = new Gate(site);
    ServerSocketChannel socket = listen(host, port);
    try {
      Javalin javalin =
          Javalin.create(
              config -> {
                configure(config, gate, socket);
                new Monitoring(site, gate).register(config);
                new Failures(site).register(config.routes);
                addCommonRoutes(config, site);
                modules.forEach(module -> module.register(site, config.routes));
              });
      return new WebServer(javalin.start(), modules);
    } catch (RuntimeException e) {
      release(socket, e);
      modules.forEach(Routes::close);
      throw e;
    }
  }

  public int port() {
    return javalin.port();
  }

  /** The method and the path pattern of every route. */
  List<Endpoint> routes() {
    return javalin.unsafe.internalRouter.allHttpHandlers().stream()
        .map(parsed -> parsed.endpoint)
        .filter(endpoint -> endpoint.method.isHttpMethod())
        .toList();
  }

  @Override
  public void close() {
    javalin.stop();
    modules.forEach(Routes::close);
  }

  /** Binds before Jetty starts, which would log a failure at length. */
  private static ServerSocketChannel listen(String host, int port) {
    if (port < 0 || port > 65535) {
      throw new StemmaException("The port must be between 0 and 65535, not " + port + ".");
    }
    try {
      InetSocketAddress address = new InetSocketAddress(InetAddress.getByName(host), port);
      ServerSocketChannel socket = ServerSocketChannel.open();
      try {
        return socket.bind(address, WAITING_CONNECTIONS);
      } catch (IOException e) {
        release(socket, e);
        throw e;
      }
    } catch (UnknownHostException e) {
      throw new StemmaException("Cannot listen on " + host + ": there is no such host.", e);
    } catch (IOException e) {
      String cause = requireNonNullElse(e.getMessage(), "");
      throw new StemmaException(
          cause.contains("in use")
              ? "Port "
                  + port
                  + " on "
                  + host
                  + " is in use. Stop what is using it, or choose another with --port."
              : "Cannot listen on " + host + ", port " + port + ": " + cause + ".",
          e);
    }
  }

  private static void release(ServerSocketChannel socket, Exception failure) {
    try {
      socket.close();
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }

  private static void configure(JavalinConfig config, Gate gate, ServerSocketChannel socket) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.prefer405over404 = true;
    config.http.compressionStrategy = new CompressionStrategy(null, new Gzip(GZIP_LEVEL));
    // Parts are written to disk, and only staff forms check their length beforehand.
    config.jetty.multipartConfig.maxTotalRequestSize(LARGEST_UPLOAD_MB, SizeUnit.MB);
    // Threads beyond the gate's places are what lets a refusal be immediate.
    config.jetty.threadPool = new QueuedThreadPool(gate.capacity() + SPARE_THREADS);
    config.jetty.modifyServletContextHandler(
        handler ->
            handler.addFilter(new FilterHolder(gate), "/*", EnumSet.of(DispatcherType.REQUEST)));
    config.jetty.modifyServer(
        server -> server.setHandler(new Outbox(MOST_UNSENT_BYTES, LONGEST_DELIVERY)));
    config.jetty.addConnector(
        (server, http) -> {
          http.setRequestHeaderSize(LONGEST_HEADERS);
          http.setResponseHeaderSize(LONGEST_HEADERS);
          ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
          try {
            connector.open(socket);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return connector;
        });
  }

  private static void addCommonRoutes(JavalinConfig config, Site site) {
    config.routes.get("/static/<name>", ctx -> site.serveFile(ctx, ctx.pathParam("name")));
    config.routes.get("/favicon.ico", ctx -> site.serveFile(ctx, "icon.svg"));
    config.routes.get("/language", ctx -> LanguageChoice.choose(site, ctx));
    config.routes.after(RefusedBody::finish);
    Urls.entitySections()
        .forEach(section -> config.routes.before(section + "{id}", site.hooks()::negotiate));
  }
}
