package org.stemma.describe.field;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.stemma.annotation.Internal;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;

/**
 * A MARC 21 record by tag number, with each 880 beside the field that it gives in another script.
 */
@Internal
public final class MarcFields {
  private static final int OTHER_SCRIPT = 880;
  private static final Set<Integer> UNREPEATABLE = Set.of(100, 110, 111, 130, 240, 245);

  private final MarcRecord record;
  private final List<Field> fields;
  private final int[] tags;
  private final IdentityHashMap<Field, Field> partners = new IdentityHashMap<>(2);
  private final String fixed;

  public MarcFields(MarcRecord record) {
    this.record = record;
    fields = new ArrayList<>(record.fields().size());
    tags = new int[record.fields().size()];
    List<Field> otherScripts = new ArrayList<>();
    for (Field field : record.fields()) {
      if (number(field) == OTHER_SCRIPT) {
        otherScripts.add(field);
      } else {
        add(field);
      }
    }
    otherScripts.forEach(this::pair);
    fixed = record.control("008");
  }

  /** The tag as a number, or -1 where it has letters. */
  public static int number(Field field) {
    return number(field.tag());
  }

  public static int number(String tag) {
    int number = 0;
    for (int i = 0; i < 3; i++) {
      int digit = tag.length() == 3 ? tag.charAt(i) - '0' : -1;
      if (digit < 0 || digit > 9) {
        return -1;
      }
      number = number * 10 + digit;
    }
    return number;
  }

  /** The tag of a field, or for an 880 that of the field it stands for. */
  public static String linkedTag(Field field) {
    String link = field.tag().equals("880") ? field.first('6').strip() : "";
    return link.length() >= 3 ? link.substring(0, 3) : field.tag();
  }

  /** The number that ties a field and its 880 together: "01" of "245-01/$1". */
  public static String occurrence(Field field) {
    return Isbd.before(Isbd.after(field.first('6'), "-"), "/").strip();
  }

  private void add(Field field) {
    tags[fields.size()] = number(field);
    fields.add(field);
  }

  private void pair(Field other) {
    String linked = linkedTag(other);
    int tag = number(linked);
    String occurrence = occurrence(other);
    Field retagged =
        Field.data(
            tag < 10 || tag == OTHER_SCRIPT ? "500" : linked,
            other.ind1(),
            other.ind2(),
            other.subfields());
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      if (tags[i] == tag
          && !partners.containsKey(field)
          && (UNREPEATABLE.contains(tag)
              || (field.first('6').startsWith("880") && occurrence(field).equals(occurrence)))) {
        // Some libraries put the original script in the field itself and romanise it in the 880.
        boolean reversed =
            !isLatin(field.first('a')) && retagged.has('a') && isLatin(retagged.first('a'));
        fields.set(i, reversed ? retagged : field);
        partners.put(fields.get(i), reversed ? field : retagged);
        return;
      }
    }
    add(retagged);
  }

  public static boolean isLatin(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x370
          && Character.isLetter(c)
          && Character.UnicodeScript.of(c) != Character.UnicodeScript.LATIN) {
        return false;
      }
    }
    return true;
  }

  public List<Field> all(int... wanted) {
    List<Field> found = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      for (int tag : wanted) {
        if (tags[i] == tag) {
          found.add(fields.get(i));
        }
      }
    }
    return found;
  }

  /** The fields from one tag to another, both included. */
  public List<Field> range(int from, int to) {
    List<Field> found = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      if (tags[i] >= from && tags[i] <= to) {
        found.add(fields.get(i));
      }
    }
    return found;
  }

  public boolean has(int tag) {
    return !all(tag).isEmpty();
  }

  /** The subfields with these codes in every field with this tag. */
  public List<String> values(int tag, String codes) {
    List<String> values = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      if (tags[i] == tag) {
        values.addAll(fields.get(i).all(codes));
      }
    }
    return values;
  }

  /** Applies the function to the field's 880, or gives the empty string if it has none. */
  public String inOtherScript(Field field, Function<Field, String> reading) {
    Field partner = partners.isEmpty() ? null : partners.get(field);
    return partner == null ? "" : reading.apply(partner);
  }

  /** The type of record: leader position 6. */
  public char type() {
    return record.leaderAt(6);
  }

  public char leaderAt(int position) {
    return record.leaderAt(position);
  }

  public String control(String tag) {
    return record.control(tag).strip();
  }

  /** A position of 008, or a blank where the field is short. */
  public char fixedAt(int position) {
    return position < fixed.length() ? fixed.charAt(position) : ' ';
  }

  public String fixed(int from, int to) {
    return to <= fixed.length() ? fixed.substring(from, to) : "";
  }
}
