package org.stemma.rdf.graph;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;
import org.stemma.text.Resources;

/** Knows the namespaces, and reduces the many published names of a class or property to one key. */
@Internal
public final class Namespaces {
  private record Namespace(String prefix, String iri, Pattern others) {}

  private static final List<Namespace> NAMESPACES =
      Resources.lines("rdf/namespaces.tsv").stream()
          .map(line -> line.split("\t", -1))
          .map(
              c ->
                  new Namespace(
                      c[0], c[1], Pattern.compile(c.length > 2 ? c[2] : Pattern.quote(c[1]))))
          .toList();
  private static final Set<String> NUMBERED = Set.of("crm", "frbroo", "lrmoo", "lrm", "mus");

  /**
   * P108i_was_produced_by, P108B.was_produced_by, P82a_begin_of_the_begin, P14.1_in_the_role_of,
   * E4A2.
   */
  private static final Pattern NUMBER =
      Pattern.compile("([A-Z]+\\d+(?:A\\d+|\\.\\d|[ab])?)(?:F|([iB]))?(?:[_.].*)?");

  private static final Cache<String, Name> NAMES =
      Caffeine.newBuilder().maximumSize(20_000).executor(Runnable::run).build();

  /**
   * What an IRI names.
   *
   * @param key "crm:P108" for every spelling of that property and of its inverse; the IRI itself in
   *     an unknown namespace
   * @param shown the IRI with its prefix
   */
  public record Name(String iri, String key, boolean inverse, String shown) {}

  private Namespaces() {}

  public static String expand(String prefixed) {
    int colon = prefixed.indexOf(':');
    return namespace(prefixed.substring(0, colon)) + prefixed.substring(colon + 1);
  }

  public static String namespace(String prefix) {
    return NAMESPACES.stream()
        .filter(n -> n.prefix.equals(prefix))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("Unknown prefix " + prefix))
        .iri;
  }

  public static Name name(String iri) {
    return NAMES.get(iri, Namespaces::recognise);
  }

  /** The local name of a term in the namespace with this prefix. */
  public static Optional<String> localName(RdfTerm term, String prefix) {
    String key = term.kind() == RdfTerm.Kind.IRI ? name(term.text()).key() : "";
    return key.startsWith(prefix + ":")
        ? Optional.of(key.substring(prefix.length() + 1))
        : Optional.empty();
  }

  private static Name recognise(String iri) {
    int split = Math.max(iri.lastIndexOf('/'), iri.lastIndexOf('#')) + 1;
    String space = iri.substring(0, split);
    String local = iri.substring(split);
    for (Namespace namespace : NAMESPACES) {
      if (namespace.iri.equals(space) || namespace.others.matcher(space).matches()) {
        String shown = namespace.prefix + ":" + local;
        // The class of names that is both E33 and E41 is above all an appellation.
        Matcher number = NUMBER.matcher(local.replace("E33_E41", "E41"));
        return NUMBERED.contains(namespace.prefix) && number.matches()
            ? new Name(
                iri, namespace.prefix + ":" + number.group(1), number.group(2) != null, shown)
            : new Name(iri, shown, false, shown);
      }
    }
    return new Name(iri, iri, false, iri);
  }
}
