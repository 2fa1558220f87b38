package org.stemma.web.protocol;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import java.net.URI;
import org.stemma.search.SearchLimitException;
import org.stemma.search.Slice;
import org.stemma.search.StoredEdition;
import org.stemma.solr.SolrAwayException;
import org.stemma.web.Site;

/** Search/Retrieve via URL, versions 1.1, 1.2 and 2.0. Each record is an edition. */
final class Sru {
  static final String PATH = "/sru";

  private final Site site;

  Sru(Site site) {
    this.site = site;
  }

  void answer(Context ctx) {
    SruRequest request = new SruRequest(ProtocolRoutes.parameters(ctx));
    Xml response;
    try {
      request.check();
      response =
          request.operation().equals("explain")
              ? explain(ctx, request, request.isEscaped())
              : search(ctx, request);
    } catch (Diagnostic.Raised e) {
      response =
          diagnose(
              switch (request.operation()) {
                case "searchRetrieve" ->
                    start(request, "searchRetrieveResponse").element("sru:numberOfRecords", 0);
                case "scan" -> start(request, "scanResponse");
                default -> explain(ctx, request, false);
              },
              request,
              e);
    }
    boolean registered =
        request.isVersion2()
            && requireNonNullElse(ctx.header("Accept"), "").contains("application/sru+xml");
    response.send(ctx, registered ? "application/sru+xml" : "text/xml");
  }

  private Xml explain(Context ctx, SruRequest request, boolean escaped) {
    URI address = URI.create(site.urls().absolute(ctx, site.urls().link(PATH)));
    String record = SruExplain.record(address, site.name(site.words(ctx)), request.version());
    return record(start(request, "explainResponse"), request, SruExplain.NAMESPACE, record, escaped)
        .end();
  }

  private Xml search(Context ctx, SruRequest request) {
    CqlParser.Search search = request.search();
    RecordSchema schema = request.schema();
    int start = request.start();
    int deepest = SearchLimitException.Limit.DEPTH.most();
    int wanted = Math.max(0, Math.min(request.records(), deepest - start + 1));
    Slice<StoredEdition> found = find(search, wanted == 0 ? 0 : start - 1, wanted);
    Xml xml =
        start(request, "searchRetrieveResponse").element("sru:numberOfRecords", found.total());
    if (found.items().isEmpty()) {
      boolean outside = request.records() > 0 && start > 1;
      String why =
          start > found.total()
              ? "" + start
              : "Only the first " + deepest + " records can be retrieved";
      return outside
          ? diagnose(xml, request, Diagnostic.FIRST_RECORD_POSITION_OUT_OF_RANGE.because(why))
          : xml;
    }
    xml.start("sru:records");
    int position = start;
    for (StoredEdition edition : found.items()) {
      String page = site.urls().absolute(ctx, site.urls().of(edition.manifestation().id()));
      String record =
          schema == RecordSchema.MARC
              ? PublicMarc.xml(edition)
              : DublinCore.forSru(edition.manifestation(), page);
      record(xml, request, schema.sruIdentifier, record, request.isEscaped())
          .element("sru:recordPosition", position++)
          .end();
    }
    xml.end();
    return position <= Math.min(found.total(), deepest)
        ? xml.element("sru:nextRecordPosition", position)
        : xml;
  }

  private Slice<StoredEdition> find(CqlParser.Search search, int offset, int limit) {
    try {
      return site.catalogue().editions(search.query(), search.sort(), offset, limit);
    } catch (SearchLimitException e) {
      throw Diagnostic.CANNOT_PROCESS_QUERY.because(requireNonNullElse(e.getMessage(), ""));
    } catch (SolrAwayException e) {
      throw Diagnostic.SYSTEM_TEMPORARILY_UNAVAILABLE.because("Try again in a minute");
    }
  }

  private static Xml start(SruRequest request, String root) {
    String namespace =
        !request.isVersion2()
            ? "http://www.loc.gov/zing/srw/"
            : "http://docs.oasis-open.org/ns/search-ws/"
                + (root.equals("scanResponse") ? "scan" : "sruResponse");
    Xml xml = Xml.document().start("sru:" + root, "xmlns:sru", namespace);
    return request.isVersion2() ? xml : xml.element("sru:version", request.version());
  }

  /** Leaves the record open. */
  private static Xml record(
      Xml xml, SruRequest request, String schema, String record, boolean escaped) {
    xml.start("sru:record")
        .element("sru:recordSchema", schema)
        .element("sru:" + request.escapingName(), escaped ? "string" : "xml");
    return escaped
        ? xml.element("sru:recordData", record)
        : xml.start("sru:recordData").markup(record).end();
  }

  private static Xml diagnose(Xml xml, SruRequest request, Diagnostic.Raised raised) {
    String namespace =
        request.isVersion2()
            ? "http://docs.oasis-open.org/ns/search-ws/diagnostic"
            : "http://www.loc.gov/zing/srw/diagnostic/";
    return xml.start("sru:diagnostics")
        .start("diagnostic", "xmlns", namespace)
        .element("uri", raised.diagnostic.uri())
        .element("details", raised.details)
        .element("message", raised.diagnostic.message());
  }
}
