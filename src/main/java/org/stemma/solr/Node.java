package org.stemma.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import org.apache.solr.client.solrj.impl.BinaryResponseParser;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.jspecify.annotations.Nullable;

/** One Solr node, and the way to send it a request. */
record Node(String url, String user, String password) {
  private static final int CONNECT_MILLIS = 2000;

  /** A request in Solr's form or binary encoding. The path begins with a slash. */
  @SuppressWarnings("ArrayRecordComponent")
  record Request(String path, String contentType, byte[] body, Duration timeout) {
    static Request form(String path, SolrParams params, Duration timeout) {
      byte[] body = params.toQueryString().replaceFirst("^\\?", "").getBytes(UTF_8);
      return new Request(path, "application/x-www-form-urlencoded; charset=UTF-8", body, timeout);
    }
  }

  static {
    // The JDK keeps five idle connections to a host unless told otherwise.
    System.getProperties().putIfAbsent("http.maxConnections", "64");
  }

  /** Throws a SolrException with the HTTP status if the node answers with an error. */
  NamedList<Object> send(Request request) throws IOException {
    String path = request.path() + (request.path().contains("?") ? "&" : "?") + "wt=javabin";
    HttpURLConnection http = (HttpURLConnection) URI.create(url + path).toURL().openConnection();
    http.setConnectTimeout(CONNECT_MILLIS);
    http.setReadTimeout((int) request.timeout().toMillis());
    http.setInstanceFollowRedirects(false);
    http.setRequestProperty("Content-Type", request.contentType());
    if (!user.isEmpty()) {
      byte[] account = (user + ":" + password).getBytes(UTF_8);
      http.setRequestProperty(
          "Authorization", "Basic " + Base64.getEncoder().encodeToString(account));
    }
    http.setDoOutput(true);
    try (OutputStream out = http.getOutputStream()) {
      out.write(request.body());
    }
    int status = http.getResponseCode();
    byte[] body;
    try (InputStream in = status < 400 ? http.getInputStream() : http.getErrorStream()) {
      body = in == null ? new byte[0] : in.readAllBytes();
    }
    String type = Objects.toString(http.getContentType(), "");
    boolean binary = type.contains("javabin") || type.contains("octet-stream");
    if (status != HttpURLConnection.HTTP_OK) {
      throw refusal(status, binary ? decode(body) : new NamedList<>(), request);
    }
    if (!binary) {
      throw new IOException("the answer is not Solr's");
    }
    return decode(body);
  }

  private static NamedList<Object> decode(byte[] body) throws IOException {
    try {
      return new BinaryResponseParser().processResponse(new ByteArrayInputStream(body), "UTF-8");
    } catch (RuntimeException e) {
      throw new IOException("the answer was cut short", e);
    }
  }

  private static Refusal refusal(int status, NamedList<Object> response, Request request) {
    if (!(response.get("error") instanceof NamedList<?> error)) {
      return new Refusal(status, "HTTP status " + status, null);
    }
    Object text = error.get("msg") == null ? error.get("trace") : error.get("msg");
    // The error of a search may quote the reader's words, which say nothing about the disk.
    boolean writes = request.path().contains("/update") || request.path().startsWith("/admin/");
    return new Refusal(
        status,
        String.valueOf(text).lines().findFirst().orElse(""),
        writes ? DiskFailure.in(error.get("msg") + "\n" + error.get("trace")).orElse(null) : null);
  }

  /** Leaves out the password. */
  @Override
  public String toString() {
    return url;
  }

  /** An error that the node answered with. */
  static final class Refusal extends SolrException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String diskFailure;

    private Refusal(int status, String message, @Nullable String diskFailure) {
      super(status, message, null);
      this.diskFailure = diskFailure;
    }

    Optional<String> diskFailure() {
      return Optional.ofNullable(diskFailure);
    }
  }
}
