package org.stemma.describe.copies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.marc.Field;

/** Works out which 852 each item field (876-878) and each run (853-868) belongs to. */
@Internal
public final class Locations {
  /** An 852, or none, with the fields that belong to it. */
  public record Location(@Nullable Field field, List<Field> pieces, List<Field> runs) {}

  private final List<Location> locations = new ArrayList<>();
  private final Map<String, Location> byKey = new HashMap<>();
  private final Location nowhere = new Location(null, new ArrayList<>(), new ArrayList<>());
  private final boolean interleaved;
  private final boolean inStep;

  private Locations(List<Field> fields) {
    boolean others = false;
    boolean mixed = false;
    int pieces = 0;
    Set<String> places = new HashSet<>();
    for (Field field : fields) {
      if (isLocation(field)) {
        mixed |= others;
        Location location = new Location(field, new ArrayList<>(), new ArrayList<>());
        locations.add(location);
        places.add(Isbd.text(field, "abc"));
        // A barcode or link number that two 852s share cannot say which of them a field belongs to.
        keys(field).forEach(key -> byKey.merge(key, location, (first, second) -> nowhere));
      } else {
        others = true;
        pieces += isPiece(field) ? 1 : 0;
      }
    }
    interleaved = mixed;
    inStep = pieces == locations.size() || places.size() == 1;
  }

  public static List<Location> group(List<Field> fields) {
    Locations grouping = new Locations(fields);
    int preceding = -1;
    int piece = 0;
    for (Field field : fields) {
      if (isLocation(field)) {
        preceding++;
      } else if (isPiece(field)) {
        grouping.owner(field, preceding, piece++).pieces().add(field);
      } else {
        grouping.owner(field, preceding, 0).runs().add(field);
      }
    }
    grouping.locations.add(grouping.nowhere);
    return grouping.locations;
  }

  /** By barcode or link if there is one, else by the order of the fields. */
  private Location owner(Field field, int preceding, int index) {
    for (String key : keys(field)) {
      Location linked = byKey.get(key);
      if (linked != null && linked.field() != null) {
        return linked;
      }
    }
    if (preceding >= 0
        && (interleaved || (isPiece(field) && !inStep && field.all("ap").isEmpty()))) {
      return locations.get(preceding);
    }
    return inStep && !locations.isEmpty()
        ? locations.get(Math.min(index, locations.size() - 1))
        : nowhere;
  }

  private static List<String> keys(Field field) {
    List<String> keys = new ArrayList<>();
    if (field.has('p') && (isLocation(field) || isPiece(field))) {
      keys.add("barcode " + field.first('p').strip());
    }
    // The short numbers in $8 of a run tie it to its captions, not to a location.
    field.all("08").stream()
        .map(link -> Isbd.before(link.strip(), "."))
        .filter(link -> link.length() > 3 || isLocation(field) || isPiece(field))
        .distinct()
        .forEach(link -> keys.add("link " + link));
    return keys;
  }

  /** Some union catalogues spread the one location of a holdings record over several 852s. */
  static List<Field> asOne(List<Field> fields) {
    List<Field> parts = fields.stream().filter(Locations::isLocation).toList();
    if (parts.size() < 2
        || parts.stream().filter(part -> part.has('a')).count() != 1
        || parts.stream().anyMatch(part -> part.has('p') || part.has('h'))) {
      return fields;
    }
    Field whole =
        Field.data(
            "852", ' ', ' ', parts.stream().flatMap(part -> part.subfields().stream()).toList());
    return Stream.concat(Stream.of(whole), fields.stream().filter(field -> !isLocation(field)))
        .toList();
  }

  private static boolean isPiece(Field field) {
    return MarcFields.number(field) >= 876 && MarcFields.number(field) <= 878;
  }

  private static boolean isLocation(Field field) {
    return !isPiece(field) && (MarcFields.number(field) < 853 || MarcFields.number(field) > 868);
  }
}
