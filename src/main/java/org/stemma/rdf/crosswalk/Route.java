package org.stemma.rdf.crosswalk;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.rdf.graph.Namespaces;
import org.stemma.rdf.graph.RdfTerm;

/**
 * One row of a crosswalk: the path of properties from a subject to the value of a fact, such as
 * from a work through its creation event to its date. Export writes the path, and import follows
 * it.
 *
 * @param imported false where the way loses the fact's meaning, and so is only exported
 */
@Internal
public record Route(List<Step> steps, boolean imported) {
  private static final Pattern TOKEN = Pattern.compile("\\[[^]]*]|\\S+");

  /** One word of a route. */
  public sealed interface Step {}

  /** A property, or with ^ the property from its object to its subject. */
  public record Arc(Namespaces.Name property, boolean reversed) {
    /** Whether the way runs against the property's forward form. */
    boolean backward() {
      return reversed != property.inverse();
    }
  }

  /** Goes along any of the arcs. Export takes the first. */
  public record Follow(List<Arc> arcs) implements Step {}

  /** Goes along the relator property of the fact's role. */
  record FollowRole() implements Step {}

  /** An event or other node on the way. One with a star is made anew for each value. */
  public record Via(String name, boolean repeated, List<RdfTerm> classes) implements Step {}

  /** The node has one of these values. */
  public record Require(List<Arc> arcs, List<Namespaces.Name> values) implements Step {}

  /** The node may have a detail of the fact, such as a role. */
  public record Bind(List<Arc> arcs, String detail) implements Step {}

  Stream<Arc> arcs() {
    return steps.stream()
        .flatMap(
            step ->
                step instanceof Follow follow
                    ? follow.arcs().stream()
                    : step instanceof Require require
                        ? require.arcs().stream()
                        : step instanceof Bind bind ? bind.arcs().stream() : Stream.empty());
  }

  static Route parse(String text, boolean imported) {
    return new Route(TOKEN.matcher(text).results().map(m -> step(m.group())).toList(), imported);
  }

  private static Step step(String token) {
    if (token.equals("$role")) {
      return new FollowRole();
    }
    if (token.startsWith("[")) {
      List<String> words = List.of(token.substring(1, token.length() - 1).split(" "));
      List<RdfTerm> classes =
          words.stream().skip(1).map(c -> RdfTerm.iri(Namespaces.expand(c))).toList();
      return new Via(words.get(0).replace("*", ""), words.get(0).endsWith("*"), classes);
    }
    String[] sides = token.split("=", 2);
    List<Arc> arcs =
        alternatives(sides[0])
            .map(a -> new Arc(name(a.replace("^", "")), a.startsWith("^")))
            .toList();
    if (sides.length == 1) {
      return new Follow(arcs);
    }
    return sides[1].startsWith("$")
        ? new Bind(arcs, sides[1].substring(1))
        : new Require(arcs, alternatives(sides[1]).map(Route::name).toList());
  }

  private static Stream<String> alternatives(String text) {
    return Arrays.stream(text.split("\\|"));
  }

  private static Namespaces.Name name(String prefixed) {
    return Namespaces.name(Namespaces.expand(prefixed));
  }
}
