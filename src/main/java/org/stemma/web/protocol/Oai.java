package org.stemma.web.protocol;

import io.javalin.http.Context;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stemma.search.EditionChange;
import org.stemma.search.Slice;
import org.stemma.web.Site;

/** An OAI-PMH 2.0 repository. Each item is an edition. */
final class Oai {
  static final String PATH = "/oai";
  private static final String NAMESPACE = "http://www.openarchives.org/OAI/2.0/";

  private final Site site;
  private final OaiSettings settings;

  Oai(Site site) {
    this.site = site;
    settings = OaiSettings.of(site.settings());
  }

  void answer(Context ctx) {
    // Taken before the catalogue is read, since harvesters go on from this date next time.
    Instant now = Instant.now();
    List<String> echo = new ArrayList<>();
    Xml body = new Xml();
    try {
      OaiRequest request = OaiRequest.parse(ProtocolRoutes.parameters(ctx));
      echo.addAll(List.of("verb", request.verb()));
      request.arguments().forEach((name, value) -> echo.addAll(List.of(name, value)));
      answer(ctx, request, body.start(request.verb()));
    } catch (OaiError e) {
      body = new Xml().element("error", e.explanation, "code", e.code);
    }
    Xml.document()
        .start(
            "OAI-PMH",
            "xmlns",
            NAMESPACE,
            "xmlns:xsi",
            Xml.SCHEMA_INSTANCE,
            "xsi:schemaLocation",
            NAMESPACE + " " + NAMESPACE + "OAI-PMH.xsd")
        .element("responseDate", now.truncatedTo(ChronoUnit.SECONDS))
        .element("request", baseUrl(ctx), echo.toArray(String[]::new))
        .markup(body.finish())
        .send(ctx, "text/xml");
  }

  private void answer(Context ctx, OaiRequest request, Xml xml) {
    switch (request.verb()) {
      case "Identify" -> identify(ctx, xml);
      case "ListMetadataFormats" -> formats(request, xml);
      case "ListSets" -> sets(request, xml);
      case "GetRecord" -> record(ctx, item(request), request.schema(), "", xml);
      default -> list(ctx, request, xml);
    }
  }

  private void identify(Context ctx, Xml xml) {
    String scheme = NAMESPACE + "oai-identifier";
    xml.element("repositoryName", site.name(site.words(ctx)))
        .element("baseURL", baseUrl(ctx))
        .element("protocolVersion", "2.0")
        .element("adminEmail", settings.adminEmail())
        .element("earliestDatestamp", Instant.EPOCH)
        .element("deletedRecord", "persistent")
        .element("granularity", "YYYY-MM-DDThh:mm:ssZ")
        .element("compression", "gzip")
        .start("description")
        .start(
            "oai-identifier", "xmlns", scheme, "xsi:schemaLocation", scheme + " " + scheme + ".xsd")
        .element("scheme", "oai")
        .element("repositoryIdentifier", settings.repositoryId())
        .element("delimiter", ":")
        .element("sampleIdentifier", settings.identifier("m1"));
  }

  private void formats(OaiRequest request, Xml xml) {
    if (!request.argument("identifier").isEmpty()) {
      item(request);
    }
    for (RecordSchema schema : RecordSchema.values()) {
      xml.start("metadataFormat")
          .element("metadataPrefix", schema.oaiPrefix)
          .element("schema", schema.oaiSchema)
          .element("metadataNamespace", schema.oaiNamespace)
          .end();
    }
  }

  private void sets(OaiRequest request, Xml xml) {
    if (!request.argument(OaiRequest.TOKEN).isEmpty()) {
      throw OaiCursor.badToken();
    }
    OaiSets.all(site.catalogue().sources())
        .forEach(
            (spec, name) ->
                xml.start("set").element("setSpec", spec).element("setName", name).end());
  }

  private EditionChange item(OaiRequest request) {
    return settings
        .editionId(request.argument("identifier"))
        .flatMap(site.catalogue()::change)
        .orElseThrow(() -> new OaiError("idDoesNotExist", "This repository has no such item."));
  }

  private void list(Context ctx, OaiRequest request, Xml xml) {
    OaiCursor cursor = OaiCursor.of(request);
    Slice<EditionChange> left =
        OaiSets.selection(cursor)
            .map(
                selection ->
                    site.catalogue().changes(selection, cursor.afterId(), settings.pageSize()))
            .filter(slice -> !slice.items().isEmpty())
            .orElseThrow(
                () -> new OaiError("noRecordsMatch", "No record matches these arguments."));
    List<EditionChange> page = left.items();
    for (EditionChange change : page) {
      if (request.verb().equals("ListRecords")) {
        record(ctx, change, cursor.schema(), cursor.set(), xml);
      } else {
        header(change, cursor.set(), xml);
      }
    }
    boolean more = left.total() > page.size();
    // The last part of a list in parts ends with an empty token.
    if (more || cursor.sent() > 0) {
      xml.element(
          OaiRequest.TOKEN,
          more ? cursor.tokenAfter(page.get(page.size() - 1).id(), page.size()) : "",
          "completeListSize",
          String.valueOf(cursor.sent() + left.total()),
          "cursor",
          String.valueOf(cursor.sent()));
    }
  }

  private void record(Context ctx, EditionChange change, RecordSchema schema, String set, Xml xml) {
    header(change, set, xml.start("record"));
    change
        .edition()
        .ifPresent(
            edition ->
                xml.start("metadata")
                    .markup(
                        schema == RecordSchema.MARC
                            ? PublicMarc.xml(edition)
                            : DublinCore.forOai(
                                edition.manifestation(),
                                site.urls().absolute(ctx, site.urls().of(change.id()))))
                    .end());
    xml.end();
  }

  /** A deleted edition's formats are not known, so it is said to be in the set asked for. */
  private void header(EditionChange change, String set, Xml xml) {
    (change.edition().isEmpty() ? xml.start("header", "status", "deleted") : xml.start("header"))
        .element("identifier", settings.identifier(change.id()))
        .element("datestamp", Instant.ofEpochSecond(change.changed()))
        .each("setSpec", Stream.concat(OaiSets.of(change), Stream.of(set)))
        .end();
  }

  private String baseUrl(Context ctx) {
    return site.urls().absolute(ctx, site.urls().link(PATH));
  }
}
