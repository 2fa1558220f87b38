package org.stemma.store;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.stemma.model.Heading;

/** Public ids: a letter for the kind of thing, and its number in the store. */
public final class Ids {
  private static final Pattern ID = Pattern.compile("[a-z][1-9]\\d{0,17}");

  private Ids() {}

  public static String work(long number) {
    return "w" + number;
  }

  public static String version(long number) {
    return "x" + number;
  }

  public static String edition(long record) {
    return "m" + record;
  }

  public static String entity(Heading.Kind kind, long number) {
    return switch (kind) {
          case PERSON, FAMILY, BODY, MEETING -> "a";
          case TOPIC, GENRE, PERIOD -> "s";
          case PLACE -> "p";
          case SERIES -> "r";
        }
        + number;
  }

  /** Every id that an entity with this number could have had. */
  public static List<String> ofAnyEntity(long number) {
    return Arrays.stream(Heading.Kind.values())
        .map(kind -> entity(kind, number))
        .distinct()
        .toList();
  }

  /** The number in an id, or 0 if it is no id. */
  public static long number(String id) {
    return ID.matcher(id).matches() ? Long.parseLong(id.substring(1)) : 0;
  }
}
