package org.stemma.availability;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.model.StemmaException;
import org.stemma.settings.Settings;
import org.stemma.settings.Statuses;

/** Asks the library system over HTTP, in batches, within one time limit and a size limit. */
final class LibrarySystem {
  private static final int BATCH = 25;
  private static final int MOST_BYTES = 8 << 20;
  private static final Pattern NEXT = Pattern.compile("<[^>?]*\\?([^>]*)>\\s*;\\s*rel=\"?next");

  private final StatusProtocol protocol;
  private final String base;
  private final Duration timeout;
  private final HttpClient client;

  private LibrarySystem(StatusProtocol protocol, String base, Duration timeout) {
    this.protocol = protocol;
    this.base = base;
    this.timeout = timeout;
    client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(timeout)
            .build();
  }

  static Optional<LibrarySystem> from(Settings settings, AnswerLog log) {
    String name = settings.text("live.protocol");
    String base = WebAddress.setting(settings, "live.url");
    if (name.isEmpty() && base.isEmpty()) {
      return Optional.empty();
    }
    StatusProtocol protocol =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "daia" -> new Daia(settings);
          case "ils-di", "ilsdi" -> new IlsDi(new Statuses(settings), log);
          default ->
              throw new StemmaException(
                  "The setting live.protocol must be daia or ils-di, not \"" + name + "\".");
        };
    try {
      HttpRequest.newBuilder(URI.create(base));
    } catch (IllegalArgumentException e) {
      throw new StemmaException(
          "The setting live.url must be the address of the "
              + name
              + " service, not \""
              + base
              + "\".",
          e);
    }
    int seconds = settings.number("live.timeout-seconds");
    if (seconds < 1) {
      throw new StemmaException("The setting live.timeout-seconds must be at least 1.");
    }
    return Optional.of(new LibrarySystem(protocol, base, Duration.ofSeconds(seconds)));
  }

  boolean listsAllCopies() {
    return protocol.listsAllCopies();
  }

  /** Reports on each record as its batch arrives, so that a later failure loses nothing. */
  void ask(List<String> ids, BiConsumer<String, StatusProtocol.Holding> sink) throws IOException {
    long deadline = System.nanoTime() + timeout.toNanos();
    List<String> left = new ArrayList<>(ids);
    while (!left.isEmpty()) {
      List<String> batch = new ArrayList<>(left.subList(0, Math.min(BATCH, left.size())));
      HttpResponse<byte[]> response = get(protocol.query(batch), deadline);
      Map<String, StatusProtocol.Holding> holdings = protocol.read(response.body());
      batch.removeAll(deferred(response));
      if (batch.isEmpty()) {
        throw new IOException("it put off every record that was asked for");
      }
      batch.forEach(id -> sink.accept(id, holdings.getOrDefault(id, StatusProtocol.Holding.NONE)));
      left.removeAll(batch);
    }
  }

  /**
   * A DAIA server may answer for some records and link to the rest. Only the ids are taken from the
   * link, so no request goes anywhere but to the configured address.
   */
  private static List<String> deferred(HttpResponse<?> response) throws IOException {
    Matcher next = NEXT.matcher(String.join(",", response.headers().allValues("Link")));
    try {
      return !next.find()
          ? List.of()
          : Arrays.stream(next.group(1).split("&"))
              .filter(pair -> pair.startsWith("id="))
              .flatMap(
                  pair -> Arrays.stream(URLDecoder.decode(pair.substring(3), UTF_8).split("\\|")))
              .toList();
    } catch (IllegalArgumentException e) {
      throw new IOException("its Link header is malformed", e);
    }
  }

  private HttpResponse<byte[]> get(String query, long deadline) throws IOException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(WebAddress.withQuery(base, query)))
            .header("Accept", protocol.mediaType())
            .header("User-Agent", "Stemma")
            .build();
    // A request's own time-out ends with the headers, and would let a body trickle for ever.
    CompletableFuture<HttpResponse<byte[]>> pending =
        client.sendAsync(request, info -> new LimitedBody(MOST_BYTES));
    try {
      HttpResponse<byte[]> response =
          pending.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      if (response.statusCode() != 200) {
        throw new IOException(
            "HTTP status "
                + response.statusCode()
                + response
                    .headers()
                    .firstValue("Location")
                    .map(to -> ", moved to " + to)
                    .orElse(""));
      }
      return response;
    } catch (TimeoutException e) {
      throw new IOException("no answer within " + timeout.toSeconds() + " s", e);
    } catch (ExecutionException e) {
      throw new IOException(requireNonNullElse(e.getCause(), e).getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      pending.cancel(true);
    }
  }
}
