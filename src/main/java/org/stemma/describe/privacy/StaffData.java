package org.stemma.describe.privacy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.describe.copies.CopyFields;
import org.stemma.describe.copies.CopyProfile;
import org.stemma.describe.copies.Locations;
import org.stemma.describe.field.MarcFields;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.settings.Settings;
import org.stemma.source.Syntax;

/** Takes out of a record what only staff may see. */
@Internal
public final class StaffData {
  private final List<FieldSelector> declaredPrivate;
  private final List<FieldSelector> declaredPublic;
  private final List<FieldSelector> suppressing;
  private final CopyFields copies;

  public StaffData(Settings settings, CopyFields copies) {
    this.declaredPrivate = FieldSelector.of(settings, "records.private");
    this.declaredPublic = FieldSelector.of(settings, "records.public");
    this.suppressing = FieldSelector.of(settings, "records.suppressed");
    this.copies = copies;
  }

  public boolean suppresses(MarcRecord record) {
    for (Field field : record.fields()) {
      for (FieldSelector selector : suppressing) {
        if (selector.matches(field)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The record without the fields that MARC or the library marks as private, nor their 880s. */
  public MarcRecord withoutPrivate(MarcRecord record, Syntax syntax) {
    List<Field> kept = new ArrayList<>(record.fields().size());
    Set<String> removedLinks = new HashSet<>();
    for (Field field : record.fields()) {
      if (!isPrivate(field, syntax, record.leaderAt(6) == 'z')) {
        kept.add(withoutDeclaredSubfields(field));
      } else if (field.has('6') && !MarcFields.occurrence(field).equals("00")) {
        removedLinks.add(link(field));
      }
    }
    if (!removedLinks.isEmpty()) {
      kept.removeIf(field -> field.has('6') && removedLinks.contains(link(field)));
    }
    return new MarcRecord(record.leader(), kept);
  }

  private static String link(Field field) {
    return MarcFields.linkedTag(field) + MarcFields.occurrence(field);
  }

  private boolean isPrivate(Field field, Syntax syntax, boolean authority) {
    for (FieldSelector selector : declaredPrivate) {
      if (!selector.isSubfield() && selector.matches(field)) {
        return true;
      }
    }
    int tag = MarcFields.number(MarcFields.linkedTag(field));
    if (syntax == Syntax.UNIMARC) {
      return tag == 830;
    }
    return authority
        ? tag == 667
        : switch (tag) {
          // These name donors, prices and staff, so they are public only where marked as such.
          case 541, 583 -> field.ind1() != '1';
          case 542, 561, 361, 590 -> field.ind1() == '0';
          default -> false;
        };
  }

  private Field withoutDeclaredSubfields(Field field) {
    Field kept = field;
    for (FieldSelector selector : declaredPrivate) {
      if (selector.isSubfield() && selector.matches(field)) {
        kept = without(kept, selector.code());
      }
    }
    return kept;
  }

  /** The record as readers and other systems may see it. */
  public MarcRecord publicCopy(MarcRecord record, Syntax syntax) {
    List<Field> kept = new ArrayList<>();
    List<Field> fields = withoutPrivate(record, syntax).fields();
    Set<Field> hidden = hiddenCopies(fields);
    for (Field field : fields) {
      String tag = MarcFields.linkedTag(field);
      Field meant =
          tag.equals(field.tag())
              ? field
              : Field.data(tag, field.ind1(), field.ind2(), field.subfields());
      CopyProfile profile = copies.profile(meant);
      Field shown =
          profile != null ? copies.publicPart(meant, profile) : withoutNonpublicNote(meant, syntax);
      boolean allowed =
          profile != null
              ? !copies.isHidden(meant, profile)
              : !isLocal(meant, syntax)
                  || declaredPublic.stream().anyMatch(selector -> selector.matches(field));
      if (allowed
          && !hidden.contains(field)
          && (!shown.subfields().isEmpty() || !shown.value().isEmpty())) {
        kept.add(
            new Field(field.tag(), shown.ind1(), shown.ind2(), shown.value(), shown.subfields()));
      }
    }
    return new MarcRecord(record.leader(), kept);
  }

  /** A location (852) is hidden when all its items are, and hiding a location hides its items. */
  private Set<Field> hiddenCopies(List<Field> fields) {
    Set<Field> hidden = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Field> standard =
        fields.stream()
            .filter(field -> field.tag().equals("852") || field.tag().equals("876"))
            .toList();
    for (Locations.Location location : Locations.group(standard)) {
      Field place = location.field();
      if (place != null
          && (isHidden(place)
              || (!location.pieces().isEmpty()
                  && location.pieces().stream().allMatch(this::isHidden)))) {
        hidden.add(place);
        hidden.addAll(location.pieces());
      }
    }
    return hidden;
  }

  private boolean isHidden(Field field) {
    CopyProfile profile = copies.profile(field);
    return profile != null && copies.isHidden(field, profile);
  }

  /**
   * Nothing says what a local field holds, and many hold orders, prices and the initials of staff.
   */
  private static boolean isLocal(Field field, Syntax syntax) {
    int tag = MarcFields.number(field);
    boolean localNote =
        syntax == Syntax.UNIMARC
            ? tag / 10 == 39
            : tag / 10 == 59 && (tag != 590 || syntax == Syntax.NORMARC);
    return tag < 0
        || tag >= 900
        || localNote
        || tag == 852
        || tag == 859
        || (tag >= 876 && tag <= 878)
        || (tag >= 890 && tag <= 899);
  }

  private static Field withoutNonpublicNote(Field field, Syntax syntax) {
    int tag = MarcFields.number(field);
    boolean note =
        tag == 856
            || tag == 857
            || (tag >= 863 && tag <= 868)
            || (syntax != Syntax.UNIMARC && (tag == 361 || tag == 526 || tag == 583 || tag == 885));
    return note ? without(field, "x") : field;
  }

  private static Field without(Field field, String codes) {
    return Field.data(
        field.tag(),
        field.ind1(),
        field.ind2(),
        field.subfields().stream().filter(subfield -> codes.indexOf(subfield.code()) < 0).toList());
  }
}
