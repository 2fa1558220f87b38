package org.stemma.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** A running `stemma serve`, and a reader's way of asking it for pages. */
final class Server implements AutoCloseable {
  private static final Pattern ADDRESS = Pattern.compile("http://[\\w.]+:\\d+");
  private static final Pattern LIVE_BYTES = Pattern.compile("Total +\\d+ +(\\d+)");
  private static final Duration PATIENCE = Duration.ofMinutes(30);
  private static final int TIMEOUT_MILLIS = 60_000;

  private final Program program;
  private final Process process;
  private final String address;
  private final Duration startUp;

  /** An answer as it came over the wire. The status is 0 if there was none. */
  record Answer(int status, ByteBuffer body, boolean compressed) {
    boolean isGood() {
      return status == HttpURLConnection.HTTP_OK;
    }

    String text() throws IOException {
      InputStream bytes =
          new ByteArrayInputStream(body.array(), body.arrayOffset(), body.remaining());
      try (InputStream in = compressed ? new GZIPInputStream(bytes) : bytes) {
        return new String(in.readAllBytes(), UTF_8);
      }
    }
  }

  /** Returns once the server says that it can answer searches. */
  Server(Program program) throws IOException, InterruptedException {
    System.getProperties().putIfAbsent("http.maxConnections", "64");
    this.program = program;
    long start = System.nanoTime();
    process = program.start();
    Matcher found;
    do {
      if (!process.isAlive() || System.nanoTime() - start > PATIENCE.toNanos()) {
        process.destroy();
        throw program.failure();
      }
      Thread.sleep(25);
      found = ADDRESS.matcher(program.output());
    } while (!found.find() || !get(found.group(), "/health").isGood());
    address = found.group();
    startUp = Duration.ofNanos(System.nanoTime() - start);
  }

  Duration startUp() {
    return startUp;
  }

  Answer get(String path) {
    return get(address, path);
  }

  private static Answer get(String address, String path) {
    try {
      HttpURLConnection http =
          (HttpURLConnection) URI.create(address + path).toURL().openConnection();
      http.setReadTimeout(TIMEOUT_MILLIS);
      http.setRequestProperty("Accept", "text/html,*/*;q=0.8");
      http.setRequestProperty("Accept-Encoding", "gzip");
      int status = http.getResponseCode();
      try (InputStream in = status < 400 ? http.getInputStream() : http.getErrorStream()) {
        return new Answer(
            status,
            ByteBuffer.wrap(in == null ? new byte[0] : in.readAllBytes()),
            "gzip".equals(http.getContentEncoding()));
      }
    } catch (IOException e) {
      return new Answer(0, ByteBuffer.allocate(0), false);
    }
  }

  /** The heap in use after a full collection. It takes the JDK's jcmd. */
  double liveMegabytes() throws IOException, InterruptedException {
    Program jcmd =
        new Program(
            List.of(
                Program.javaTool("jcmd").toString(),
                String.valueOf(process.pid()),
                "GC.class_histogram"),
            program.log().resolveSibling("heap.log"));
    jcmd.time();
    Matcher total = LIVE_BYTES.matcher(jcmd.output());
    if (!total.find()) {
      throw jcmd.failure();
    }
    return Long.parseLong(total.group(1)) / 1e6;
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
