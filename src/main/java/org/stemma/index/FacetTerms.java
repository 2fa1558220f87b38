package org.stemma.index;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import org.stemma.model.Heading;

/**
 * Where facet values are indexed. Facets with few values share a field, each with its prefix, so
 * that one pass counts them all.
 */
public final class FacetTerms {
  public static final String WORK_CODES = "work_code";
  public static final String EDITION_CODES = "edition_code";

  /** The status and the branch of one copy. */
  public static final String COPY = "copy";

  /** In {@link #EDITION_CODES}, what stands before the name of an import. */
  public static final String SOURCE = "source:";

  public static final String AVAILABLE = "available";
  public static final String UNAVAILABLE = "unavailable";

  /** In {@link #COPY}, either of the two. */
  public static final String EITHER = "either";

  private static final int FIRST_DECADE = 1800;
  private static final int LONGEST = 200;
  private static final Map<Facet, String> FIELDS = new EnumMap<>(Facet.class);
  private static final Map<Facet, String> PREFIXES = new EnumMap<>(Facet.class);

  static {
    for (Facet facet : Facet.values()) {
      String shared = facet.ofEditions() ? EDITION_CODES : WORK_CODES;
      FIELDS.put(facet, facet.ofEntities() ? facet.code() : shared);
      PREFIXES.put(facet, facet.ofEntities() ? "" : facet.code() + ":");
    }
  }

  private FacetTerms() {}

  public static String field(Facet facet) {
    return requireNonNull(FIELDS.get(facet));
  }

  public static String term(Facet facet, String value) {
    return facet.ofEntities() ? value : PREFIXES.get(facet) + shortened(value);
  }

  public static String copy(String availability, String branch) {
    return availability + ":" + shortened(branch);
  }

  /** The facet under which an entity is found as what a work is about, or as its series. */
  public static Facet about(Heading.Kind kind) {
    return switch (kind) {
      case GENRE -> Facet.GENRE;
      case PERIOD -> Facet.PERIOD;
      case PLACE -> Facet.PLACE;
      case SERIES -> Facet.SERIES;
      default -> Facet.SUBJECT;
    };
  }

  /** How many years the bar of a histogram covers at a year. */
  public static int barWidth(int year) {
    return year < FIRST_DECADE ? 100 : 10;
  }

  /** The bar for a year in {@link Fields#CREATED} or {@link Fields#PUBLISHED}. */
  static String bar(String field, int year) {
    return field + ":" + (year - Math.floorMod(year, barWidth(year)));
  }

  private static String shortened(String value) {
    return value.length() <= LONGEST ? value : value.substring(0, LONGEST).strip();
  }
}
