package org.stemma.read.marc;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stemma.annotation.Internal;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.StoredMarc;
import org.stemma.marc.Subfield;
import org.stemma.marc.SystemNumber;
import org.stemma.read.text.CleanText;
import org.stemma.source.Position;
import org.stemma.source.Reading;
import org.stemma.source.RecordKind;
import org.stemma.source.SourceRecord;
import org.stemma.source.Syntax;

/** A MARC record being read. All formats build records here, so all get the same repairs. */
@Internal
public final class RecordBuilder {
  private static final Pattern UNPRINTABLE = Pattern.compile("[^ -~]");
  private static final String BLANKS = "\\^#";

  private final List<Field> fields = new ArrayList<>(40);
  private final Set<String> repairs = new LinkedHashSet<>();
  private final Consumer<String> noteRepair = repairs::add;
  private String leader = "";
  private String outerId = "";
  private String alias = "";
  private boolean recoded;
  private boolean deleted;

  public void repaired(String what) {
    repairs.add(what);
  }

  /** Notes that the bytes were not UTF-8, so they are worth keeping as they came. */
  void recoded() {
    recoded = true;
  }

  /** The number that the file gives the record outside its fields. */
  void identifiedAs(String id) {
    outerId = CleanText.of(id, noteRepair).strip();
  }

  /** Forgets the leader and fields, for a second attempt at parsing. */
  void clear() {
    leader = "";
    fields.clear();
  }

  /** A subfield from a format in which the code is a string, and so may be "" or "$a". */
  Subfield subfield(String code, String value) {
    if (code.length() == 1) {
      return new Subfield(code.charAt(0), value);
    }
    repaired("mended a subfield code");
    return new Subfield((code.replace("$", "").strip() + "a").charAt(0), value);
  }

  /** The name in an OAI-PMH header, which is all that a deletion will give. */
  void harvestedAs(String name) {
    identifiedAs(name);
    alias = outerId;
  }

  void markDeleted() {
    deleted = true;
  }

  public void leader(String value) throws BadRecord {
    if (!leader.isEmpty()) {
      throw new BadRecord("it has two leaders, so two records have run together");
    }
    leader = Leaders.aligned(UNPRINTABLE.matcher(blanks(value)).replaceAll(" "), noteRepair);
  }

  public void control(String tag, String value) throws BadRecord {
    boolean coded = tag.equals("006") || tag.equals("007") || tag.equals("008");
    String text = CleanText.of(coded ? blanks(value) : value, noteRepair);
    fields.add(Field.control(checked(tag), text));
  }

  public void data(String tag, char ind1, char ind2, List<Subfield> subfields) throws BadRecord {
    List<Subfield> clean = SubfieldCodes.mended(tag, subfields, noteRepair);
    fields.add(Field.data(checked(tag), indicator(ind1), indicator(ind2), clean));
  }

  /** Adds the values that are not empty, each under its code; no field if there are none. */
  public void dataIfAny(String tag, String indicators, String codes, String... values)
      throws BadRecord {
    List<Subfield> subfields =
        IntStream.range(0, values.length)
            .filter(i -> !values[i].isEmpty())
            .mapToObj(i -> new Subfield(codes.charAt(i), values[i]))
            .toList();
    if (!subfields.isEmpty()) {
      data(tag, indicators.charAt(0), indicators.charAt(1), subfields);
    }
  }

  /** Adds a field written as in ISO 2709: a value, or indicators and delimited subfields. */
  void field(String tag, String content) throws BadRecord {
    int mark = content.indexOf(Iso2709.SUBFIELD);
    if (tag.startsWith("00") ? mark != 2 : mark < 0 && !Character.isDigit(checked(tag).charAt(0))) {
      control(tag, content);
      return;
    }
    List<Subfield> subfields = new ArrayList<>(4);
    int lead = mark < 0 ? content.length() : mark;
    String indicators = content;
    if (lead > 2 && !content.substring(2, lead).isBlank()) {
      repaired("put text with no subfield code in $a");
      boolean hasIndicators = content.substring(0, 2).matches("[0-9 \\\\#]{2}");
      subfields.add(new Subfield('a', content.substring(hasIndicators ? 2 : 0, lead)));
      indicators = hasIndicators ? content : "  ";
    } else if (lead != 2) {
      repaired("mended an indicator");
      indicators = content.substring(0, lead) + "  ";
    }
    while (mark >= 0) {
      int next = content.indexOf(Iso2709.SUBFIELD, mark + 1);
      int end = next < 0 ? content.length() : next;
      if (end > mark + 1) {
        subfields.add(new Subfield(content.charAt(mark + 1), content.substring(mark + 2, end)));
      } else {
        repaired("removed an empty subfield delimiter");
      }
      mark = next;
    }
    data(tag, indicators.charAt(0), indicators.charAt(1), subfields);
  }

  Reading finish(Position position, byte[] raw, MarcOptions options) throws BadRecord {
    if (fields.isEmpty() && (outerId.isEmpty() || !deleted)) {
      throw new BadRecord("it has no fields");
    }
    MarcRecord found = new MarcRecord(leader, fields);
    Syntax flavour = options.flavour() == null ? Flavours.of(found) : options.flavour();
    RecordKind kind = Flavours.kind(found, flavour);
    // In UNIMARC, 003 is the record's address, not an agency.
    String agency = flavour == Syntax.UNIMARC ? "" : found.control("003").strip();
    String id = RecordIdentity.of(found, flavour, kind, outerId);
    // An authority record that was split (s) or replaced (x) is deleted too.
    String gone = kind == RecordKind.AUTHORITY ? "dsx" : "d";
    if (deleted || gone.indexOf(found.leaderAt(5)) >= 0) {
      return new Reading.Deleted(
          position, kind, agency.isEmpty() ? null : agency, id, SystemNumber.of(found));
    }
    byte[] content = StoredMarc.encode(FixedFields.normalised(found, flavour, kind, noteRepair));
    byte[] original = recoded || !repairs.isEmpty() ? raw : new byte[0];
    return new Reading.Taken(
        position,
        kind,
        agency,
        id,
        new SourceRecord(flavour, content),
        original,
        List.copyOf(repairs),
        alias.equals(id) ? "" : alias);
  }

  private char indicator(char value) {
    if (value < ' ' || value > '~') {
      repaired("mended an indicator");
      return ' ';
    }
    return BLANKS.indexOf(value) >= 0 ? ' ' : value;
  }

  /** Editors and systems each have their own sign for a blank in coded data. */
  private static String blanks(String value) {
    return value.replace('\\', ' ').replace('^', ' ').replace('#', ' ');
  }

  private static String checked(String tag) throws BadRecord {
    boolean sound = tag.length() == 3;
    for (int i = 0; sound && i < 3; i++) {
      sound = tag.charAt(i) >= ' ' && tag.charAt(i) <= '~';
    }
    if (!sound) {
      throw new BadRecord("a field has no tag of three characters");
    }
    return tag;
  }
}
