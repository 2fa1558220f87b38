package org.stemma.describe.copies;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stemma.annotation.Internal;
import org.stemma.describe.field.MarcFields;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;

/** Joins a record with a repeat of it, which exports write when its copies do not fit in one. */
@Internal
public final class RepeatedRecords {
  private final CopyFields copies;

  public RepeatedRecords(CopyFields copies) {
    this.copies = copies;
  }

  /**
   * Empty where the repeat says something new of the edition, and so is a later version of the
   * record.
   */
  public Optional<MarcRecord> join(MarcRecord first, MarcRecord repeat) {
    Set<Field> known = new HashSet<>(first.fields());
    List<Field> added = repeat.fields().stream().filter(this::isCopyField).toList();
    boolean sameEdition =
        repeat.fields().stream()
            .allMatch(
                field -> known.contains(field) || field.tag().equals("005") || isCopyField(field));
    if (added.isEmpty() || !sameEdition || first.fields().equals(repeat.fields())) {
      return Optional.empty();
    }
    if (Collections.indexOfSubList(
            first.fields().stream().filter(this::isCopyField).toList(), added)
        >= 0) {
      return Optional.of(first);
    }
    Set<String> barcodes =
        added.stream().map(copies::barcode).filter(barcode -> !barcode.isEmpty()).collect(toSet());
    List<Field> fields = new ArrayList<>(first.fields());
    // A copy that comes again is the same copy, as it now stands.
    if (fields.removeIf(field -> barcodes.contains(copies.barcode(field)))) {
      added.forEach(fields::remove);
    }
    fields.addAll(added);
    return Optional.of(new MarcRecord(first.leader(), fields));
  }

  private boolean isCopyField(Field field) {
    int tag = MarcFields.number(field);
    return (tag >= 850 && tag <= 878 && tag != 856) || copies.profile(field) != null;
  }
}
