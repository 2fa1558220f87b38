package org.stemma.web;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import io.javalin.http.Context;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.ServerConnector;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.settings.Settings;

class SlowReadersTest {
  private static final int MEGABYTE = 1_000_000;
  private static final int PIECE = 10_000;

  /** More than a socket's buffers take. */
  private static final byte[] LARGE = new byte[7 * MEGABYTE];

  static {
    new Random(1).nextBytes(LARGE);
  }

  private final List<AutoCloseable> opened = new ArrayList<>();
  private final Semaphore written = new Semaphore(0);

  @AfterEach
  void close() throws Exception {
    for (AutoCloseable each : opened) {
      each.close();
    }
  }

  @Test
  void clientsThatDoNotReadLeaveTheirPlacesAndStillGetEverything(@TempDir Path folder)
      throws Exception {
    Settings settings = Settings.defaults().with("web.max-requests", "2");
    ProbeSite site =
        new ProbeSite(folder, settings, (shared, routes) -> routes.get("/large", this::large));
    opened.add(site);
    List<Socket> clients = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      clients.add(ask(site.port()));
      awaitWritten();
    }

    assertThat(site.get("/page").statusCode()).isEqualTo(200);
    for (Socket client : clients) {
      assertThat(getsEverything(client)).isTrue();
    }
  }

  @Test
  void aFullOutboxCutsOffTheClientThatHasReadLongest() throws Exception {
    int port = serve(new Outbox(30 * MEGABYTE, Duration.ofHours(1)));
    List<Socket> clients = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      clients.add(ask(port));
      awaitWritten();
    }

    assertThat(getsEverything(clients.get(0))).isFalse();
    for (Socket client : clients.subList(1, 5)) {
      assertThat(getsEverything(client)).isTrue();
    }
  }

  @Test
  void aResponseLargerThanTheOutboxArrivesWhole() throws Exception {
    assertThat(getsEverything(ask(serve(new Outbox(MEGABYTE, Duration.ofHours(1)))))).isTrue();
  }

  @Test
  void aClientThatOutlastsThePatienceIsCutOff() throws Exception {
    Socket client = ask(serve(new Outbox(MEGABYTE, Duration.ZERO)));
    // The response does not fit, so only the cutting off lets its writer go.
    awaitWritten();

    assertThat(getsEverything(client)).isFalse();
  }

  private void large(Context ctx) throws IOException {
    try {
      for (int start = 0; start < LARGE.length; start += PIECE) {
        ctx.res().getOutputStream().write(LARGE, start, PIECE);
      }
    } finally {
      written.release();
    }
  }

  private void awaitWritten() throws InterruptedException {
    assertThat(written.tryAcquire(20, TimeUnit.SECONDS)).as("the handler has ended").isTrue();
  }

  private int serve(Outbox outbox) {
    Javalin server =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.jetty.modifyServer(jetty -> jetty.setHandler(outbox));
              config.jetty.addConnector(
                  (jetty, http) -> {
                    ServerConnector connector = new ServerConnector(jetty);
                    connector.setHost("127.0.0.1");
                    connector.setAcceptedSendBufferSize(16_384);
                    return connector;
                  });
              config.routes.get("/large", this::large);
            });
    opened.add(server::stop);
    return server.start().port();
  }

  private Socket ask(int port) throws IOException {
    Socket socket = new Socket();
    opened.add(0, socket);
    socket.setReceiveBufferSize(16_384);
    socket.setSoTimeout(60_000);
    socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    socket.getOutputStream().write("GET /large HTTP/1.0\r\n\r\n".getBytes(US_ASCII));
    return socket;
  }

  private static boolean getsEverything(Socket client) throws IOException {
    byte[] all = client.getInputStream().readAllBytes();
    int start = Math.max(0, all.length - LARGE.length);
    return Arrays.equals(all, start, all.length, LARGE, 0, LARGE.length);
  }
}
