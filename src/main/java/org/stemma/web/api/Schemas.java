package org.stemma.web.api;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stemma.web.api.call.Doc;
import org.stemma.web.api.call.Endpoint;
import org.stemma.web.api.call.Paged;
import org.stemma.web.api.call.Parameter;

/** JSON Schemas of the shapes, read off their records. */
final class Schemas {
  static final String PATH = "#/components/schemas/";

  private final SortedMap<String, ObjectNode> named = new TreeMap<>();

  /** Every schema that has been referred to. */
  SortedMap<String, ObjectNode> all() {
    return named;
  }

  ObjectNode answerOf(Endpoint endpoint) {
    return endpoint.paged()
        ? reference(name(endpoint.shape()) + "Page", Paged.class, endpoint.shape())
        : of(endpoint.shape());
  }

  ObjectNode of(Class<?> shape) {
    return reference(name(shape), shape, shape);
  }

  private static String name(Class<?> shape) {
    return shape.getSimpleName().replaceFirst("Json$", "");
  }

  private ObjectNode reference(String name, Class<?> shape, Class<?> element) {
    if (!named.containsKey(name)) {
      ObjectNode schema =
          typed("object").put("description", shape.getAnnotation(Doc.class).value());
      named.put(name, schema);
      addFields(schema, shape, element);
    }
    return Responses.JSON.createObjectNode().put("$ref", PATH + name);
  }

  private void addFields(ObjectNode schema, Class<?> shape, Class<?> element) {
    for (RecordComponent field : shape.getRecordComponents()) {
      if (field.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
        addFields(schema, field.getType(), element);
        continue;
      }
      schema
          .withObjectProperty("properties")
          .set(
              field.getName(),
              schema(field.getGenericType(), element)
                  .put("description", description(field.getAnnotation(Doc.class))));
      if (!field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        schema.withArrayProperty("required").add(field.getName());
      }
    }
  }

  private static String description(Doc doc) {
    return doc.value()
        + Arrays.stream(doc.codes())
            .map(type -> " Values: " + String.join(", ", Parameter.codes(type)) + ".")
            .collect(joining());
  }

  private ObjectNode schema(Type type, Class<?> element) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return generic.getRawType().equals(Map.class)
          ? typed("object").set("additionalProperties", schema(arguments[1], element))
          : typed("array").set("items", schema(arguments[0], element));
    }
    Class<?> plain = type instanceof Class<?> known ? known : element;
    if (plain.isRecord()) {
      return of(plain);
    }
    if (plain.isEnum()) {
      return typed("string").set("enum", Responses.JSON.valueToTree(Parameter.codes(plain)));
    }
    return switch (plain.getSimpleName()) {
      case "String" -> typed("string");
      case "boolean" -> typed("boolean");
      case "int", "long", "Integer" -> typed("integer");
      default -> throw new IllegalStateException("No schema for " + plain);
    };
  }

  private static ObjectNode typed(String type) {
    return Responses.JSON.createObjectNode().put("type", type);
  }
}
