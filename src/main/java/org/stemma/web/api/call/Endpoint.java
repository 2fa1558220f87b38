package org.stemma.web.api.call;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;

/**
 * One operation. Both its route and its part of the OpenAPI document are made from this.
 *
 * @param paged whether the answer is a {@link Paged} of the shape
 * @param example a path and query that any catalogue can answer, or empty
 */
@Internal
public record Endpoint(
    String name,
    String path,
    String summary,
    Class<?> shape,
    boolean paged,
    Function<Call, ?> answer,
    List<Parameter> parameters,
    String example) {
  public static <T> Endpoint one(
      String name, String path, String summary, Class<T> shape, Function<Call, T> answer) {
    return new Endpoint(name, path, summary, shape, false, answer, List.of(), "");
  }

  public static <T> Endpoint list(
      String name, String path, String summary, Class<T> shape, Function<Call, Paged<T>> answer) {
    return new Endpoint(name, path, summary, shape, true, answer, List.of(), "");
  }

  public Endpoint taking(Parameter... more) {
    return taking(List.of(more));
  }

  public Endpoint taking(List<Parameter> more) {
    return new Endpoint(
        name,
        path,
        summary,
        shape,
        paged,
        answer,
        Stream.concat(parameters.stream(), more.stream()).toList(),
        example);
  }

  public Endpoint like(String request) {
    return new Endpoint(name, path, summary, shape, paged, answer, parameters, request);
  }

  public List<Parameter> allParameters() {
    List<Parameter> common =
        paged ? List.of(Parameter.PAGE, Parameter.SIZE, Parameter.LANG) : List.of(Parameter.LANG);
    return taking(common).parameters();
  }
}
