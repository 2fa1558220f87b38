package org.stemma.web.api;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemma.web.Page;
import org.stemma.web.Site;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Endpoint;
import org.stemma.web.api.call.Parameter;
import org.stemma.web.api.call.SearchVocabulary;

/** The OpenAPI document as a page to read. It is in English, like the names that it explains. */
final class ReferencePage {
  static final String PATH = "/api";

  record Group(String name, List<Operation> operations) {}

  record Operation(
      String id,
      String path,
      String summary,
      Kind answer,
      List<Row> parameters,
      String shared,
      String example,
      String exampleHref) {}

  record Shape(String name, String description, List<Row> fields) {}

  /** A parameter or a field. */
  record Row(String name, Kind kind, String note, String description) {}

  /** A type in words: "list of" and "Credit", with a link where it is a shape. */
  record Kind(String lead, String name, String href) {}

  private final Site site;
  private final List<Group> groups = new ArrayList<>();
  private final List<Shape> shapes = new ArrayList<>();

  ReferencePage(Site site, Map<String, List<Endpoint>> endpoints, OpenApi document) {
    this.site = site;
    endpoints.forEach(
        (name, members) ->
            groups.add(
                new Group(
                    name,
                    members.stream().map(endpoint -> operation(endpoint, document)).toList())));
    document
        .schemas()
        .forEach(
            (name, schema) ->
                shapes.add(new Shape(name, schema.path("description").asText(), fields(schema))));
  }

  void show(Context ctx) {
    site.render(
        ctx,
        new Page("api/reference", site.words(ctx).text("api.title"))
            .style("api.css")
            .with("root", site.urls().absolute(ctx, site.urls().link(Call.ROOT)))
            .with("document", site.urls().link(Call.ROOT + OpenApi.PATH))
            .with("groups", groups)
            .with("shapes", shapes)
            .with(
                "searching",
                rows(
                    SearchVocabulary.ALL.stream()
                        .filter(one -> !SearchVocabulary.FILTERS.contains(one))))
            .with("manifestationFilters", rows(SearchVocabulary.MANIFESTATION_FILTERS.stream()))
            .with(
                "workFilters",
                rows(
                    SearchVocabulary.FILTERS.stream()
                        .filter(one -> !SearchVocabulary.MANIFESTATION_FILTERS.contains(one)))));
  }

  private Operation operation(Endpoint endpoint, OpenApi document) {
    List<Parameter> all = endpoint.allParameters();
    String shared =
        all.containsAll(SearchVocabulary.ALL)
            ? "the parameters of a search"
            : all.containsAll(SearchVocabulary.MANIFESTATION_FILTERS)
                ? "the filters on manifestations"
                : "";
    List<Row> own =
        rows(
            all.stream()
                .filter(one -> !SearchVocabulary.ALL.contains(one) && !one.equals(Parameter.LANG)));
    return new Operation(
        endpoint.name(),
        endpoint.path(),
        endpoint.summary(),
        kind("", document.answerOf(endpoint)),
        own,
        shared,
        endpoint.example(),
        site.urls().link(Call.ROOT + endpoint.example()));
  }

  private static List<Row> rows(Stream<Parameter> parameters) {
    return parameters
        .filter(one -> !one.name().startsWith("not-"))
        .map(
            one ->
                row(
                    one.name(),
                    Responses.JSON.valueToTree(one.schema()),
                    one.required() ? "required" : "",
                    one.description()))
        .toList();
  }

  private static List<Row> fields(JsonNode schema) {
    Set<String> required =
        schema.path("required").valueStream().map(JsonNode::asText).collect(Collectors.toSet());
    return schema
        .path("properties")
        .propertyStream()
        .map(
            field ->
                row(
                    field.getKey(),
                    field.getValue(),
                    required.contains(field.getKey()) ? "" : "optional",
                    field.getValue().path("description").asText()))
        .toList();
  }

  private static Row row(String name, JsonNode schema, String note, String description) {
    String values = schema.path("enum").valueStream().map(JsonNode::asText).collect(joining(", "));
    return new Row(
        name,
        kind("", schema),
        note,
        values.isEmpty() ? description : description + " Values: " + values + ".");
  }

  private static Kind kind(String lead, JsonNode schema) {
    if (schema.has("items")) {
      return kind(lead + "list of ", schema.get("items"));
    }
    if (schema.has("additionalProperties")) {
      return kind(lead + "map to ", schema.get("additionalProperties"));
    }
    String shape = schema.path("$ref").asText().replace(Schemas.PATH, "");
    return shape.isEmpty()
        ? new Kind(lead, schema.path("type").asText(), "")
        : new Kind(lead, shape, "#" + shape);
  }
}
