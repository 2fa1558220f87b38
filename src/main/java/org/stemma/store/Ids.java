package org.stemma.store;

import java.util.Arrays;
import java.util.List;
import org.stemma.id.PublicId;
import org.stemma.model.Heading;

/** Public ids: a letter for the kind of thing, and its number in the store. */
public final class Ids {

  private Ids() {}

  public static String work(long number) {
    return new PublicId(PublicId.WORK, number).toString();
  }

  public static String version(long number) {
    return new PublicId(PublicId.VERSION, number).toString();
  }

  public static String edition(long record) {
    return new PublicId(PublicId.EDITION, record).toString();
  }

  public static String entity(Heading.Kind kind, long number) {
    char letter =
        switch (kind) {
          case PERSON, FAMILY, BODY, MEETING -> PublicId.AGENT;
          case TOPIC, GENRE, PERIOD -> PublicId.SUBJECT;
          case PLACE -> PublicId.PLACE;
          case SERIES -> PublicId.SERIES;
        };
    return new PublicId(letter, number).toString();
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
    // The store never writes leading zeros, so "w012" must not find the row of "w12".
    return PublicId.parse(id)
        .filter(parsed -> parsed.toString().equals(id))
        .map(PublicId::number)
        .orElse(0L);
  }
}
