package org.stemma.describe.copies;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.describe.field.Isbd;
import org.stemma.marc.Field;
import org.stemma.model.Item;
import org.stemma.settings.Settings;
import org.stemma.settings.Statuses;

/** Reads the field of one copy by the profile that fits it. */
@Internal
public final class CopyFields {
  /** The profiles of MARC 21's own fields, which are tried last. */
  private static final String STANDARD = "standard";

  private static final List<DateTimeFormatter> DUE_DATES =
      Stream.of("uuuu-M-d", "uuuuMMdd", "M/d/uuuu", "d.M.uuuu", "M-d-uuuu", "M-d-uu")
          .map(pattern -> DateTimeFormatter.ofPattern(pattern, Locale.ROOT))
          .toList();

  private final Map<String, List<CopyProfile>> byTag = new HashMap<>();
  private final Statuses statuses;

  public CopyFields(Settings settings) {
    statuses = new Statuses(settings);
    Set<String> builtIn = Settings.defaults().family("copies").keySet();
    settings.family("copies").entrySet().stream()
        .map(entry -> new CopyProfile(entry.getKey(), entry.getValue()))
        .sorted(
            comparing((CopyProfile profile) -> builtIn.contains(profile.name()))
                .thenComparing(CopyFields::isStandard))
        .forEach(
            profile ->
                profile
                    .tags()
                    .forEach(
                        tag -> byTag.computeIfAbsent(tag, t -> new ArrayList<>()).add(profile)));
  }

  static boolean isStandard(CopyProfile profile) {
    return profile.name().startsWith(STANDARD);
  }

  public @Nullable CopyProfile profile(Field field) {
    for (CopyProfile profile : byTag.getOrDefault(field.tag(), List.of())) {
      if (profile.reads(field)) {
        return profile;
      }
    }
    return null;
  }

  String barcode(Field field) {
    CopyProfile profile = profile(field);
    return profile == null ? "" : profile.value(CopyProfile.Part.BARCODE, field);
  }

  public boolean isHidden(Field field, CopyProfile profile) {
    return profile.hides(field)
        || statuses.hides(profile.value(CopyProfile.Part.STATUS, field))
        || statuses.hides(profile.value(CopyProfile.Part.LOCATION, field));
  }

  Item read(Field field, CopyProfile profile) {
    String word = profile.value(CopyProfile.Part.STATUS, field);
    String location = profile.value(CopyProfile.Part.LOCATION, field);
    String due = profile.value(CopyProfile.Part.DUE, field);
    Item.Status status =
        statuses.isDeclared(word)
            ? statuses.of(word)
            : profile
                .ruledStatus(field)
                .orElseGet(() -> word.isEmpty() ? profile.otherwise() : statuses.of(word));
    boolean maybeThere =
        status == Item.Status.AVAILABLE
            || status == Item.Status.LIBRARY_USE_ONLY
            || status == Item.Status.UNKNOWN;
    if (maybeThere && due.chars().anyMatch(c -> c >= '1' && c <= '9')) {
      status = Item.Status.ON_LOAN;
    } else if (maybeThere
        && (statuses.isDeclared(location)
            || (statuses.knows(location) && statuses.of(location) == Item.Status.MISSING))) {
      status = statuses.of(location);
    }
    // A word that is not known is not shown, since staff write borrowers' names in such columns.
    String note =
        !statuses.label(word).isEmpty()
            ? statuses.label(word)
            : status == Item.Status.UNAVAILABLE
                    && statuses.knows(word)
                    && statuses.of(word) == status
                ? word
                : "";
    return new Item(
        profile.value(CopyProfile.Part.BARCODE, field),
        profile.value(CopyProfile.Part.BRANCH, field),
        location,
        profile.value(CopyProfile.Part.CALL_NUMBER, field),
        profile.value(CopyProfile.Part.VOLUME, field),
        status,
        note,
        isoDate(due),
        profile.value(CopyProfile.Part.RESTRICTIONS, field),
        profile.value(CopyProfile.Part.PROVENANCE, field),
        profile.value(CopyProfile.Part.NOTE, field),
        0,
        profile.value(CopyProfile.Part.SYSTEM_ID, field));
  }

  /** The field with only what readers see of the copy. */
  public Field publicPart(Field field, CopyProfile profile) {
    String word = profile.value(CopyProfile.Part.STATUS, field);
    boolean freeText =
        word.length() > 1 && !statuses.knows(word) && profile.ruledStatus(field).isEmpty();
    return Field.data(
        field.tag(),
        field.ind1(),
        field.ind2(),
        field.subfields().stream()
            .filter(
                subfield ->
                    profile.shows(subfield.code())
                        || (isStandard(profile) && "a8t".indexOf(subfield.code()) >= 0))
            .filter(subfield -> !freeText || !word.equals(Isbd.plain(subfield.value())))
            .toList());
  }

  private static String isoDate(String given) {
    String date = Isbd.before(Isbd.before(given, " "), "T");
    for (DateTimeFormatter form : date.isEmpty() ? List.<DateTimeFormatter>of() : DUE_DATES) {
      try {
        return LocalDate.parse(date, form).toString();
      } catch (DateTimeParseException e) {
        // Not written in this form; another may fit.
      }
    }
    return "";
  }
}
