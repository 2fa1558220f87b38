package org.stemma.harvest;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPInputStream;
import org.stemma.model.StemmaException;
import org.stemma.settings.FileFailure;

/** Asks a repository patiently: it waits as told, and tries again after a passing failure. */
final class Requests {
  private static final int ATTEMPTS = 5;
  private static final int WAITS_AS_TOLD = 20;
  private static final Duration LONGEST_WAIT = Duration.ofHours(1);

  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NORMAL)
          .connectTimeout(Duration.ofSeconds(30))
          .build();
  private final Pause pause;
  private final Duration timeLimit;
  private final int sizeLimit;

  interface Pause {
    void take(Duration duration, String why) throws InterruptedException;
  }

  @SuppressWarnings("ArrayRecordComponent") // The body is passed on, never compared.
  private record Response(int status, HttpHeaders headers, byte[] body) {}

  Requests(Pause pause, Duration timeLimit, int sizeLimit) {
    this.pause = pause;
    this.timeLimit = timeLimit;
    this.sizeLimit = sizeLimit;
  }

  Answer get(URI uri) {
    try {
      int waits = 0;
      for (int failures = 0; ; ) {
        try {
          Response response = send(uri);
          Optional<Duration> asked = retryAfter(response);
          if (asked.isEmpty()) {
            return answer(uri, response);
          }
          if (++waits > WAITS_AS_TOLD || asked.get().compareTo(LONGEST_WAIT) > 0) {
            throw failure(
                uri,
                "it is busy and asks to wait "
                    + asked.get().toSeconds()
                    + " s more; run the harvest again later");
          }
          pause.take(asked.get(), "the repository asked for a pause");
        } catch (IOException e) {
          String cause =
              e instanceof ConnectException ? "no connection could be made" : FileFailure.cause(e);
          if (++failures == ATTEMPTS) {
            throw failure(uri, cause + "; run the harvest again to go on from here");
          }
          pause.take(Duration.ofSeconds(1L << (failures - 1)), cause);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new StemmaException("The harvest was interrupted.", e);
    }
  }

  static StemmaException failure(URI uri, String cause) {
    return new StemmaException(
        "Cannot harvest "
            + uri.getScheme()
            + "://"
            + uri.getRawAuthority()
            + uri.getRawPath()
            + ": "
            + cause.replaceAll("[\\s\\p{Cntrl}]+", " ")
            + ".");
  }

  private Answer answer(URI uri, Response response) throws IOException {
    byte[] body = response.body();
    if (body.length > 1 && body[0] == 0x1f && body[1] == (byte) 0x8b) {
      try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(body))) {
        body = in.readNBytes(sizeLimit + 1);
      }
    }
    if (body.length > sizeLimit) {
      throw tooLarge(uri);
    }
    Answer answer = new Answer(body);
    int status = response.status();
    // Some repositories send the protocol's errors with an HTTP error.
    if (answer.isWhole() && (status == 200 || answer.has("error"))) {
      return answer;
    }
    if (status >= 500 || status == 429 || status == 408) {
      throw new IOException("it answered HTTP " + status);
    }
    if (status == 200 && (answer.isOai() || body.length == 0)) {
      throw new IOException("its answer was cut short");
    }
    throw failure(uri, status == 200 ? "its answer is not OAI-PMH" : "it answered HTTP " + status);
  }

  private Response send(URI uri) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(uri)
            .header("User-Agent", "Stemma")
            .header("Accept-Encoding", "gzip")
            .timeout(timeLimit)
            .build();
    HttpResponse<InputStream> response =
        client.send(request, HttpResponse.BodyHandlers.ofInputStream());
    // The client's time limit ends with the headers, so the body is read under one of its own.
    try (InputStream in = response.body()) {
      FutureTask<byte[]> body = new FutureTask<>(() -> in.readNBytes(sizeLimit + 1));
      Thread reader = new Thread(body, "harvest");
      reader.setDaemon(true);
      reader.start();
      byte[] bytes = body.get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
      if (bytes.length > sizeLimit) {
        throw tooLarge(uri);
      }
      return new Response(response.statusCode(), response.headers(), bytes);
    } catch (ExecutionException e) {
      throw new IOException("the connection broke", e);
    } catch (TimeoutException e) {
      throw new IOException("its answer did not arrive in time", e);
    }
  }

  private StemmaException tooLarge(URI uri) {
    return failure(uri, "a page is larger than the limit of " + (sizeLimit >> 20) + " MB");
  }

  private static Optional<Duration> retryAfter(Response response) {
    String value = response.headers().firstValue("Retry-After").orElse("").strip();
    if (response.status() != 503 && response.status() != 429) {
      return Optional.empty();
    }
    if (value.matches("\\d{1,18}")) {
      return Optional.of(Duration.ofSeconds(Long.parseLong(value)));
    }
    Instant now =
        response.headers().firstValue("Date").flatMap(Requests::httpDate).orElseGet(Instant::now);
    return httpDate(value)
        .map(then -> then.isBefore(now) ? Duration.ZERO : Duration.between(now, then));
  }

  private static Optional<Instant> httpDate(String text) {
    try {
      return Optional.of(DateTimeFormatter.RFC_1123_DATE_TIME.parse(text, Instant::from));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
