package org.stemma.web.identify.page;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.stemma.annotation.Internal;
import org.stemma.model.Credit;
import org.stemma.model.Title;
import org.stemma.web.Page;

/** What a page tells other programs: its canonical address, a preview and its linked data. */
@Internal
public record PageMetadata(PageRequest request, String id) {
  private static final int LONGEST_TITLE = 90;
  private static final int LONGEST_DESCRIPTION = 200;
  private static final List<DataFormat> FORMATS =
      List.of(
          new DataFormat("Turtle", "turtle", "text/turtle"),
          new DataFormat("JSON-LD", "jsonld", "application/ld+json"),
          new DataFormat("N-Triples", "ntriples", "application/n-triples"),
          new DataFormat("RDF/XML", "rdfxml", "application/rdf+xml"));

  private record DataFormat(String name, String parameter, String mediaType) {}

  public static String title(Title title, List<Credit> makers) {
    String name = Ellipsis.after(title.name(), LONGEST_TITLE);
    return makers.isEmpty() ? name : name + " · " + Credits.firstName(makers);
  }

  public void describe(Page page, String description, String image, ObjectNode schemaOrg) {
    String address = request.absoluteAddress(id);
    String type = schemaOrg.path("@type").asText();
    page.link("canonical", address, "", "")
        .meta("og:title", page.title())
        .meta(
            "og:type", type.equals("Book") ? "book" : type.equals("Person") ? "profile" : "website")
        .meta("og:url", address)
        .meta("og:site_name", request.libraryName())
        .jsonLd(schemaOrg.put("@context", "https://schema.org").toString());
    if (!description.isEmpty()) {
      String brief = Ellipsis.after(description, LONGEST_DESCRIPTION);
      page.meta("description", brief).meta("og:description", brief);
    }
    if (!image.isEmpty()) {
      page.meta("og:image", image);
    }
    List<Fact.Value> links = new ArrayList<>();
    for (DataFormat format : FORMATS) {
      String href =
          request
              .urls()
              .with(request.urls().of(request.id()), Map.of("format", List.of(format.parameter())));
      page.link("alternate", href, format.mediaType(), format.name());
      links.add(Fact.Value.link(format.name(), href));
    }
    page.with("linkedData", links);
  }
}
