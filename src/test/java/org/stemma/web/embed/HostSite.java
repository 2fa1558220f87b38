package org.stemma.web.embed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Somebody else's site: a second origin on this machine, with a style sheet that restyles
 * everything.
 */
final class HostSite implements AutoCloseable {
  private static final String HOSTILE =
      """
      html { font-size: 62.5%; }
      body { margin: 12px; background: #fff; }
      main * { color: #006400 !important; font: italic 900 31px/3 cursive !important; letter-spacing: 5px !important;
        text-transform: uppercase !important; text-align: right !important; white-space: pre !important;
        text-decoration: line-through !important; box-sizing: content-box; --ink: yellow; --accent: yellow; --paper: red; }
      main > * { margin-block-end: 20px; }
      input, button, select, ul, ol, li, form, div, span, h2, img { display: none !important; }
      """;

  private final HttpServer server;
  private final Map<String, String> pages = new ConcurrentHashMap<>();
  private final Map<String, String> policies = new ConcurrentHashMap<>();

  HostSite() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    pages.put("/hostile.css", HOSTILE);
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          byte[] body = pages.getOrDefault(path, " ").getBytes(UTF_8);
          exchange
              .getResponseHeaders()
              .set(
                  "Content-Type",
                  (path.endsWith(".css") ? "text/css" : "text/html") + "; charset=utf-8");
          if (policies.containsKey(path)) {
            exchange.getResponseHeaders().set("Content-Security-Policy", policies.get(path));
          }
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
  }

  String origin() {
    return "http://localhost:" + server.getAddress().getPort();
  }

  /** The address of a new page with no styles. */
  String plain(String content) {
    return origin() + add("", content);
  }

  /** The address of a new hostile page, whose policy admits only the catalogue's script and API. */
  String hostile(String catalogue, String widgets) {
    String path =
        add(
            "<link rel=stylesheet href=/hostile.css>",
            "<script src='" + catalogue + "/widget.js' async></script>" + widgets);
    String origin = catalogue.replaceFirst("(//[^/]+).*", "$1");
    policies.put(
        path,
        "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'none'; require-trusted-types-for 'script'; script-src "
            + origin
            + "; connect-src "
            + origin);
    return origin() + path;
  }

  private String add(String head, String content) {
    String path = "/page" + pages.size();
    pages.put(
        path,
        "<!doctype html><html lang=en><title>Host</title><meta name=viewport content='width=device-width'>"
            + head
            + "<main>"
            + content
            + "</main>");
    return path;
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
