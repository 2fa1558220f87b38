package org.stemma.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** An OAI-PMH repository on loopback, two records to a page, that can be told to misbehave. */
final class FakeRepository implements AutoCloseable {
  /** By id: the datestamp, and the title or nothing for a deleted record. */
  final Map<String, List<String>> records = new ConcurrentSkipListMap<>();

  final List<Map<String, String>> lists = new CopyOnWriteArrayList<>();

  /** What to do instead of answering the list request with this number, from 1. */
  final Map<Integer, HttpHandler> mishaps = new ConcurrentHashMap<>();

  volatile String now = "2026-05-10T12:00:00Z";
  volatile String granularity = "YYYY-MM-DDThh:mm:ssZ";
  volatile List<String> prefixes = List.of("oai_dc", "marc21");

  private final HttpServer server;

  FakeRepository() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/oai", this::answer);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/oai";
  }

  static void send(HttpExchange exchange, int status, String body) throws IOException {
    byte[] bytes = body.getBytes(UTF_8);
    exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
    exchange.getResponseBody().write(bytes);
    exchange.close();
  }

  String envelope(String content) {
    return "<?xml version='1.0'?><OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'><responseDate>"
        + now
        + "</responseDate>"
        + content
        + "</OAI-PMH>";
  }

  HttpHandler error(String code) {
    return exchange -> send(exchange, 200, envelope("<error code='" + code + "'>Sorry</error>"));
  }

  private void answer(HttpExchange exchange) throws IOException {
    Map<String, String> query =
        Arrays.stream(exchange.getRequestURI().getRawQuery().split("&"))
            .map(pair -> pair.split("="))
            .collect(toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    switch (query.remove("verb")) {
      case "Identify" ->
          send(
              exchange,
              200,
              envelope("<Identify><granularity>" + granularity + "</granularity></Identify>"));
      case "ListMetadataFormats" ->
          send(
              exchange,
              200,
              envelope(
                  prefixes.stream()
                      .map(
                          prefix ->
                              "<metadataFormat><metadataPrefix>"
                                  + prefix
                                  + "</metadataPrefix><metadataNamespace>"
                                  + (prefix.equals("local")
                                      ? "http://www.loc.gov/MARC21/slim"
                                      : "urn:other")
                                  + "</metadataNamespace></metadataFormat>")
                      .collect(joining())));
      default -> {
        lists.add(query);
        mishaps
            .getOrDefault(lists.size(), e -> send(e, 200, envelope(list(query))))
            .handle(exchange);
      }
    }
  }

  private String list(Map<String, String> query) {
    String[] token =
        query
            .getOrDefault("resumptionToken", query.getOrDefault("from", "") + "& +")
            .split("& \\+", -1);
    List<String> ids =
        records.keySet().stream()
            .filter(
                id -> records.get(id).get(0).compareTo(token[0]) >= 0 && id.compareTo(token[1]) > 0)
            .toList();
    if (ids.isEmpty()) {
      return "<error code='noRecordsMatch'/>";
    }
    String next =
        ids.size() > 2
            ? "<resumptionToken expirationDate='2026-05-10T13:00:00Z'>"
                + token[0]
                + "&amp; +"
                + ids.get(1)
                + "</resumptionToken>"
            : "<resumptionToken cursor='4'/>";
    return "<ListRecords>"
        + ids.stream().limit(2).map(this::record).collect(joining())
        + next
        + "</ListRecords>";
  }

  private String record(String id) {
    List<String> record = records.get(id);
    String header =
        "<identifier>oai:library.example:"
            + id
            + "</identifier><datestamp>"
            + record.get(0)
            + "</datestamp></header>";
    return record.size() == 1
        ? "<record><header status='deleted'>" + header + "</record>"
        : "<record><header>"
            + header
            + "<metadata><record><leader>00000nam a2200000   4500</leader><controlfield tag='001'>"
            + id
            + "</controlfield><datafield tag='245' ind1='0' ind2='0'><subfield code='a'>"
            + record.get(1)
            + "</subfield></datafield></record></metadata></record>";
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
