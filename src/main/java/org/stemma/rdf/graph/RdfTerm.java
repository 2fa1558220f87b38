package org.stemma.rdf.graph;

import static java.util.Comparator.comparing;

import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;

/**
 * A node or a literal.
 *
 * @param tag a literal's "@language" or "^^&lt;datatype&gt;", else empty
 */
@Internal
public record RdfTerm(Kind kind, String text, String tag) implements Comparable<RdfTerm> {
  public enum Kind {
    IRI,
    BLANK,
    LITERAL
  }

  /** Shorter addresses come first, so that title-2 is before title-10. */
  private static final Comparator<RdfTerm> ORDER =
      comparing(RdfTerm::kind)
          .thenComparingInt(t -> t.isLiteral() ? 0 : t.text.length())
          .thenComparing(RdfTerm::text)
          .thenComparing(RdfTerm::tag);

  /** An IRI, with whatever an IRI may not hold percent-encoded. */
  public static RdfTerm iri(String iri) {
    StringBuilder safe = null;
    for (int i = 0; i < iri.length(); i++) {
      char c = iri.charAt(i);
      if (c <= ' '
          || c == '<'
          || c == '>'
          || c == '"'
          || c == '\\'
          || c == '^'
          || c == '`'
          || (c >= '{' && c <= '}')) {
        safe = safe == null ? new StringBuilder(iri.substring(0, i)) : safe;
        safe.append("%%%02X".formatted((int) c));
      } else if (safe != null) {
        safe.append(c);
      }
    }
    return new RdfTerm(Kind.IRI, safe == null ? iri : safe.toString(), "");
  }

  public static RdfTerm blank(String label) {
    return new RdfTerm(Kind.BLANK, label, "");
  }

  public static RdfTerm literal(String text) {
    return new RdfTerm(Kind.LITERAL, text, "");
  }

  /** A year as xsd:gYear, or an empty literal where there is none. */
  public static RdfTerm year(@Nullable Integer year) {
    if (year == null) {
      return literal("");
    }
    String digits = String.format(Locale.ROOT, "%s%04d", year < 0 ? "-" : "", Math.abs(year));
    return new RdfTerm(Kind.LITERAL, digits, "^^<" + Namespaces.expand("xsd:gYear") + ">");
  }

  /** The reverse of {@link #written()}. */
  public static RdfTerm parse(String written) {
    if (written.startsWith("<")) {
      return new RdfTerm(Kind.IRI, written.substring(1, written.length() - 1), "");
    }
    if (written.startsWith("_:")) {
      return blank(written.substring(2));
    }
    int end = written.lastIndexOf('"');
    return new RdfTerm(
        Kind.LITERAL, written.substring(1, end).translateEscapes(), written.substring(end + 1));
  }

  public boolean isLiteral() {
    return kind == Kind.LITERAL;
  }

  public boolean isBlank() {
    return kind == Kind.BLANK;
  }

  public boolean isWebAddress() {
    return !isBlank() && (text.startsWith("http://") || text.startsWith("https://"));
  }

  public String language() {
    return tag.startsWith("@") ? tag.substring(1) : "";
  }

  public String datatype() {
    return tag.startsWith("^^") ? tag.substring(3, tag.length() - 1) : "";
  }

  /** What follows the last slash or hash. */
  public String localName() {
    return text.substring(Math.max(text.lastIndexOf('/'), text.lastIndexOf('#')) + 1);
  }

  /** The address of something that belongs to this node. */
  public RdfTerm part(String name) {
    return new RdfTerm(kind, text + (text.contains("#") ? "-" : "#") + name, "");
  }

  /** The term in canonical N-Triples. */
  public String written() {
    return switch (kind) {
      case IRI -> "<" + text + ">";
      case BLANK -> "_:" + text;
      case LITERAL ->
          '"'
              + text.replace("\\", "\\\\")
                  .replace("\"", "\\\"")
                  .replace("\n", "\\n")
                  .replace("\r", "\\r")
              + '"'
              + tag;
    };
  }

  // Terms are compared millions of times in an import, and the generated methods are slower.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RdfTerm term
        && text.equals(term.text)
        && kind == term.kind
        && tag.equals(term.tag);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public int compareTo(RdfTerm other) {
    return ORDER.compare(this, other);
  }
}
