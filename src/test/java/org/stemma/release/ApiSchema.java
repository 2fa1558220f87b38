package org.stemma.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** The operations, parameters and fields that the OpenAPI document describes. */
final class ApiSchema {
  private ApiSchema() {}

  static Promises of(JsonNode document) {
    Promises promises = new Promises();
    for (var path : document.path("paths").properties()) {
      for (var method : path.getValue().properties()) {
        describeOperation(method.getKey() + " " + path.getKey(), method.getValue(), promises);
      }
    }
    for (var schema : document.at("/components/schemas").properties()) {
      String name = schema.getKey();
      for (var field : schema.getValue().path("properties").properties()) {
        traits(field.getValue()).forEach(trait -> promises.add(name, field.getKey() + " " + trait));
      }
      schema
          .getValue()
          .path("required")
          .forEach(field -> promises.add(name, field.asText() + " is always there"));
    }
    return promises;
  }

  private static void describeOperation(String name, JsonNode operation, Promises promises) {
    promises.add(name, "is named " + operation.path("operationId").asText());
    for (JsonNode parameter : operation.path("parameters")) {
      String key = parameter.path("name").asText();
      traits(parameter.path("schema")).forEach(trait -> promises.add(name, key + " " + trait));
      if (parameter.path("required").asBoolean()) {
        promises.add(name, Promises.REQUIRES + key);
      }
    }
    for (var response : operation.path("responses").properties()) {
      String answer = "answers " + response.getKey();
      promises.add(name, answer);
      for (var content : response.getValue().path("content").properties()) {
        traits(content.getValue().path("schema"))
            .forEach(trait -> promises.add(name, answer + " " + content.getKey() + " " + trait));
      }
    }
  }

  private static List<String> traits(JsonNode schema) {
    List<String> traits = new ArrayList<>();
    if (schema.has("items")) {
      traits(schema.get("items")).forEach(trait -> traits.add("[] " + trait));
    } else if (schema.path("additionalProperties").isObject()) {
      traits(schema.get("additionalProperties")).forEach(trait -> traits.add("{} " + trait));
    } else {
      String type = schema.path("$ref").asText(schema.path("type").asText());
      traits.add("is " + type.replaceFirst(".*/", ""));
    }
    schema.path("enum").forEach(value -> traits.add("may be " + value.asText()));
    if (schema.has("default")) {
      traits.add("defaults to " + schema.get("default"));
    }
    return traits;
  }
}
