package org.stemma.web.protocol;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.util.TreeMap;

/** The ZeeRex record that tells a client what this server can do. */
final class SruExplain {
  static final String NAMESPACE = "http://explain.z3950.org/dtd/2.0/";

  private SruExplain() {}

  static String record(URI address, String title, String version) {
    Xml xml = new Xml().start("explain", "xmlns", NAMESPACE);
    int usualPort = "https".equals(address.getScheme()) ? 443 : 80;
    xml.start(
            "serverInfo",
            "protocol",
            "SRU",
            "version",
            version,
            "transport",
            address.getScheme(),
            "method",
            "GET POST")
        .element("host", requireNonNullElse(address.getHost(), address.getAuthority()))
        .element("port", address.getPort() < 0 ? usualPort : address.getPort())
        .element("database", address.getPath().substring(1))
        .end();
    xml.start("databaseInfo").element("title", title, "primary", "true").end();
    xml.start("indexInfo");
    new TreeMap<>(CqlIndex.CONTEXT_SETS)
        .forEach((name, uri) -> xml.element("set", "", "name", name, "identifier", uri));
    for (CqlIndex index : CqlIndex.ALL) {
      xml.start("index", "search", "true", "scan", "false", "sort", String.valueOf(index.sorts()))
          .element("title", index.set() + "." + index.name())
          .start("map")
          .element("name", index.name(), "set", index.set())
          .end()
          .end();
    }
    xml.end().start("schemaInfo");
    for (RecordSchema schema : RecordSchema.values()) {
      xml.start(
              "schema",
              "identifier",
              schema.sruIdentifier,
              "name",
              schema.sruName,
              "retrieve",
              "true",
              "sort",
              "false")
          .element("title", schema.title)
          .end();
    }
    return xml.end()
        .start("configInfo")
        .element("default", SruRequest.USUAL_RECORDS, "type", "numberOfRecords")
        .element("default", RecordSchema.MARC.sruName, "type", "retrieveSchema")
        .element("default", "dc", "type", "contextSet")
        .element("setting", SruRequest.MOST_RECORDS, "type", "maximumRecords")
        .element("supports", "*", "type", "maskingCharacter")
        .finish();
  }
}
