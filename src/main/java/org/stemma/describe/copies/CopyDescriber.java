package org.stemma.describe.copies;

import java.util.ArrayList;
import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.model.Item;
import org.stemma.model.SerialHolding;

/** The copies and serial runs of a bibliographic or a holdings record. */
@Internal
public final class CopyDescriber {
  /** What a library holds of an edition. */
  public record Held(List<Item> items, List<SerialHolding> runs) {}

  private static final Held NOTHING = new Held(List.of(), List.of());
  private static final Item NOWHERE =
      new Item("", "", "", "", "", Item.Status.UNKNOWN, "", "", "", "", "", 0);

  private final CopyFields reader;

  public CopyDescriber(CopyFields reader) {
    this.reader = reader;
  }

  public Held of(MarcRecord record, boolean holdingsRecord) {
    List<Item> local = new ArrayList<>();
    boolean anyLocal = false;
    List<Field> standard = new ArrayList<>();
    for (Field field : record.fields()) {
      CopyProfile profile = reader.profile(field);
      int tag = MarcFields.number(field);
      if (profile != null && !CopyFields.isStandard(profile) && tag != 876) {
        anyLocal = true;
        if (!reader.isHidden(field, profile)) {
          local.add(reader.read(field, profile));
        }
      } else if (profile != null || (tag >= 853 && tag <= 868 && tag != 856 && tag != 859)) {
        standard.add(field);
      }
    }
    if (standard.isEmpty()) {
      return local.isEmpty() ? NOTHING : new Held(List.copyOf(local), List.of());
    }
    List<Item> items = new ArrayList<>();
    List<SerialHolding> runs = new ArrayList<>();
    Locations.group(holdingsRecord ? Locations.asOne(standard) : standard)
        .forEach(location -> add(location, items, runs));
    // A system that writes its own item fields repeats their locations in 852.
    return new Held(List.copyOf(anyLocal ? local : items), List.copyOf(runs));
  }

  /**
   * Whether the record has a copy that readers do not see, by its own marks or by a private field.
   */
  public boolean hidesAny(MarcRecord whole, MarcRecord withoutPrivate) {
    return whole.fields().stream().filter(this::isCopy).count()
        > withoutPrivate.fields().stream().filter(this::isShownCopy).count();
  }

  private boolean isCopy(Field field) {
    return reader.profile(field) != null;
  }

  private boolean isShownCopy(Field field) {
    CopyProfile profile = reader.profile(field);
    return profile != null && !reader.isHidden(field, profile);
  }

  private void add(Locations.Location location, List<Item> items, List<SerialHolding> holdings) {
    Field field = location.field();
    CopyProfile profile = field == null ? null : reader.profile(field);
    Item place = NOWHERE;
    if (field != null && profile != null) {
      if (reader.isHidden(field, profile)) {
        return;
      }
      place = reader.read(field, profile);
    }
    List<String> runs = SerialRuns.of(location.runs());
    if (!runs.isEmpty()) {
      holdings.add(
          new SerialHolding(
              place.branch(),
              place.location(),
              place.callNumber(),
              runs,
              Isbd.join(place.note(), "; ", SerialRuns.notes(location.runs()))));
    }
    for (Field piece : location.pieces()) {
      CopyProfile pieceProfile = reader.profile(piece);
      if (pieceProfile != null && !reader.isHidden(piece, pieceProfile)) {
        items.add(at(place, reader.read(piece, pieceProfile)));
      }
    }
    // A spreadsheet row that says nothing of its copy arrives as an 852 with only a link number.
    boolean isCopy = !place.equals(NOWHERE) || (field != null && profile != null && field.has('8'));
    if (location.pieces().isEmpty() && isCopy && (runs.isEmpty() || !place.barcode().isEmpty())) {
      items.add(place);
    }
  }

  private static Item at(Item place, Item piece) {
    boolean placeDecides =
        piece.status() == Item.Status.UNKNOWN
            || (piece.onShelf() && place.status() != Item.Status.UNKNOWN);
    return new Item(
        either(piece.barcode(), place.barcode()),
        either(piece.branch(), place.branch()),
        either(piece.location(), place.location()),
        either(piece.callNumber(), place.callNumber()),
        either(piece.volume(), place.volume()),
        placeDecides ? place.status() : piece.status(),
        piece.statusNote(),
        piece.due(),
        either(piece.restrictions(), place.restrictions()),
        either(piece.provenance(), place.provenance()),
        piece.note().equals(place.note())
            ? piece.note()
            : Isbd.join(place.note(), "; ", piece.note()),
        0,
        either(piece.systemId(), place.systemId()));
  }

  private static String either(String preferred, String otherwise) {
    return preferred.isEmpty() ? otherwise : preferred;
  }
}
