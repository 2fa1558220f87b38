package org.stemma.rdf.crosswalk;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.model.Classification;
import org.stemma.model.Coded;
import org.stemma.model.ContentType;
import org.stemma.model.Format;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Link;
import org.stemma.model.Nomen;
import org.stemma.model.Relation;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.model.Work;
import org.stemma.rdf.graph.Namespaces;
import org.stemma.rdf.graph.RdfTerm;
import org.stemma.text.Folding;

/** A group of the categories for which no published vocabulary has a term: "format-large-print". */
@Internal
public record Category<E extends Enum<E> & Coded>(String group, Class<E> type) {
  public static final Category<Work.Kind> WORK = new Category<>("work", Work.Kind.class);
  public static final Category<Heading.Kind> ENTITY = new Category<>("entity", Heading.Kind.class);
  public static final Category<ContentType> CONTENT = new Category<>("content", ContentType.class);
  public static final Category<Format> FORMAT = new Category<>("format", Format.class);
  public static final Category<Trait> TRAIT = new Category<>("trait", Trait.class);
  public static final Category<Title.Kind> TITLE = new Category<>("title", Title.Kind.class);
  public static final Category<Nomen.Category> NAME = new Category<>("name", Nomen.Category.class);
  public static final Category<Identifier.Scheme> IDENTIFIER =
      new Category<>("identifier", Identifier.Scheme.class);
  public static final Category<Classification.Scheme> CLASS_NUMBER =
      new Category<>("class", Classification.Scheme.class);
  public static final Category<Relation> RELATION = new Category<>("relation", Relation.class);
  public static final Category<Link.Kind> LINK = new Category<>("link", Link.Kind.class);

  public static final String NOT_HELD = "not-held";
  public static final String ACCESS_POINT = "access-point";
  public static final String QUALIFIER = "qualifier";
  public static final String BARCODE = "barcode";
  public static final String CALL_NUMBER = "call-number";

  /** The term under an address that an export completes with the catalogue's own. */
  public static RdfTerm term(String name) {
    return RdfTerm.iri(Namespaces.expand("term:" + name));
  }

  public static Stream<RdfTerm> all() {
    Stream<RdfTerm> grouped =
        Stream.of(
                WORK,
                ENTITY,
                CONTENT,
                FORMAT,
                TRAIT,
                TITLE,
                NAME,
                IDENTIFIER,
                CLASS_NUMBER,
                RELATION,
                LINK)
            .flatMap(Category::terms);
    Stream<String> ofTables =
        Stream.of(
            "work",
            "expression",
            "manifestation",
            "item",
            "branch",
            "dates",
            "associate",
            "place-in-series",
            "place-in-contents");
    return Stream.concat(
        grouped,
        Stream.concat(ofTables, Stream.of(NOT_HELD, ACCESS_POINT, QUALIFIER, BARCODE, CALL_NUMBER))
            .map(Category::term));
  }

  private Stream<RdfTerm> terms() {
    return Arrays.stream(type.getEnumConstants()).map(this::of);
  }

  public RdfTerm of(E value) {
    return term(group + "-" + value.code());
  }

  public Optional<E> parse(RdfTerm term) {
    return Namespaces.localName(term, "term")
        .filter(name -> name.startsWith(group + "-"))
        .flatMap(name -> Coded.parse(type, name.substring(group.length() + 1)));
  }

  /** The category that someone else's label names: "Spoken word", "ISBN". */
  Optional<E> named(String label) {
    return Coded.parse(type, Folding.fold(label).replace(' ', '-'));
  }
}
