package org.stemma.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.stemma.web.api.call.Endpoint;
import org.stemma.web.api.call.Parameter;
import org.stemma.web.api.json.ProblemJson;

/** The OpenAPI 3.1 document. */
final class OpenApi {
  static final String PATH = "/openapi.json";

  private final ObjectNode document = Responses.JSON.createObjectNode();
  private final Schemas schemas = new Schemas();

  OpenApi(Map<String, List<Endpoint>> groups) {
    document
        .put("openapi", "3.1.0")
        .putObject("info")
        .put("title", "Stemma catalogue API")
        .put("version", "1")
        .put(
            "description",
            "Reads all that the catalogue shows its readers. It needs no key. A field with no value is left out, and a list is always there. Fields, codes and operations may be added to version 1, and none is removed or renamed.");
    document.putArray("servers");
    document.putArray("security");
    groups.forEach((group, endpoints) -> endpoints.forEach(endpoint -> add(group, endpoint)));
    ObjectNode components = document.withObjectProperty("components");
    ObjectNode responses = components.putObject("responses");
    responses
        .putObject("NotModified")
        .put("description", "The answer still has the ETag given in If-None-Match.");
    header(
        responses.putObject("Moved").put("description", "The id was merged into another."),
        "Location",
        "The same request with the current id.");
    header(
        problem(responses.putObject("TooManyRequests"), "The client has passed the rate limit."),
        "Retry-After",
        "The seconds to wait.");
    problem(
        responses.putObject("Problem"),
        "400 for a parameter that is wrong or past a limit, 404 for an unknown id, 503 while the catalogue is busy or away.");
    components.putObject("schemas").setAll(schemas.all());
  }

  SortedMap<String, ObjectNode> schemas() {
    return schemas.all();
  }

  ObjectNode answerOf(Endpoint endpoint) {
    return schemas.answerOf(endpoint);
  }

  /** The document for the API at an address. */
  ObjectNode at(String address) {
    ObjectNode located = Responses.JSON.createObjectNode().setAll(document);
    located.putArray("servers").addObject().put("url", address);
    return located;
  }

  private void add(String group, Endpoint endpoint) {
    ObjectNode operation =
        document
            .withObjectProperty("paths")
            .putObject(endpoint.path())
            .putObject("get")
            .put("operationId", endpoint.name())
            .put("summary", endpoint.summary());
    operation.putArray("tags").add(group);
    for (Parameter parameter : endpoint.allParameters()) {
      operation
          .withArrayProperty("parameters")
          .addObject()
          .put("name", parameter.name())
          .put("in", endpoint.path().contains("{" + parameter.name() + "}") ? "path" : "query")
          .put("required", parameter.required())
          .put("description", parameter.description())
          .set("schema", Responses.JSON.valueToTree(new TreeMap<>(parameter.schema())));
    }
    ObjectNode responses = operation.putObject("responses");
    ObjectNode found = responses.putObject("200").put("description", endpoint.summary() + ".");
    header(found, "ETag", "For If-None-Match.");
    found
        .putObject("content")
        .putObject("application/json")
        .set("schema", schemas.answerOf(endpoint));
    if (endpoint.path().contains("{id}")) {
      responses.putObject("301").put("$ref", "#/components/responses/Moved");
    }
    responses.putObject("304").put("$ref", "#/components/responses/NotModified");
    responses.putObject("429").put("$ref", "#/components/responses/TooManyRequests");
    responses.putObject("default").put("$ref", "#/components/responses/Problem");
  }

  private ObjectNode problem(ObjectNode response, String description) {
    response
        .put("description", description)
        .putObject("content")
        .putObject("application/problem+json")
        .set("schema", schemas.of(ProblemJson.class));
    return response;
  }

  private static void header(ObjectNode response, String name, String description) {
    response
        .putObject("headers")
        .putObject(name)
        .put("description", description)
        .putObject("schema")
        .put("type", "string");
  }
}
