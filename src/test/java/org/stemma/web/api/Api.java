package org.stemma.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.stemma.testing.Http;
import org.stemma.testing.SampleSite;

/**
 * A client that holds every response to the OpenAPI document, and admits no field that is not in
 * it.
 */
final class Api {
  static final JsonNode DOCUMENT = parse(SampleSite.get("/api/v1/openapi.json").body());

  private static final Map<JsonNode, JsonSchema> SCHEMAS = new ConcurrentHashMap<>();

  private Api() {}

  /** The answer of the sample catalogue to a path under /api/v1, or of any to a whole address. */
  static JsonNode get(String request) {
    return get(request, 200);
  }

  static JsonNode get(String request, int status) {
    HttpResponse<String> response =
        Http.get(request.startsWith("/") ? SampleSite.url("/api/v1" + request) : request);
    assertThat(response.statusCode()).as(request + " " + response.body()).isEqualTo(status);
    return checked(response);
  }

  static JsonNode checked(HttpResponse<String> response) {
    JsonNode responses =
        DOCUMENT.get("paths").get(template(response.uri().getRawPath())).at("/get/responses");
    JsonNode described =
        responses.has("" + response.statusCode())
            ? responses.get("" + response.statusCode())
            : responses.get("default");
    if (described.has("$ref")) {
      described = DOCUMENT.at(described.get("$ref").asText().substring(1));
    }
    described
        .path("headers")
        .fieldNames()
        .forEachRemaining(
            name -> assertThat(response.headers().firstValue(name)).as(name).isPresent());
    JsonNode schema =
        described
            .get("content")
            .required(response.headers().firstValue("Content-Type").orElseThrow())
            .get("schema");
    JsonNode body = parse(response.body());
    assertThat(SCHEMAS.computeIfAbsent(schema, Api::strict).validate(body))
        .as(response.uri().toString())
        .isEmpty();
    return body;
  }

  static String template(String address) {
    String path = address.replaceFirst(".*/api/v1", "").replaceFirst("\\?.*", "");
    return DOCUMENT
        .get("paths")
        .propertyStream()
        .map(Map.Entry::getKey)
        .filter(template -> path.matches(template.replaceAll("\\{\\w+}", "[^/]+")))
        .findFirst()
        .orElseThrow();
  }

  /** The text at a JSON pointer in each member of a list. */
  static List<String> each(JsonNode list, String pointer) {
    return list.valueStream().map(member -> member.requiredAt(pointer).asText()).toList();
  }

  private static JsonSchema strict(JsonNode schema) {
    ObjectNode whole = schema.deepCopy();
    whole.set("components", DOCUMENT.get("components").deepCopy());
    whole
        .at("/components/schemas")
        .forEach(shape -> ((ObjectNode) shape).put("additionalProperties", false));
    return JsonSchemaFactory.getInstance(
            SpecVersion.VersionFlag.V202012,
            factory ->
                factory.metaSchema(
                    com.networknt.schema.JsonMetaSchema.builder(
                            com.networknt.schema.JsonMetaSchema.getV202012())
                        .keyword(new com.networknt.schema.NonValidationKeyword("components"))
                        .build()))
        .getSchema(whole);
  }

  private static JsonNode parse(String json) {
    try {
      return new ObjectMapper().readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
