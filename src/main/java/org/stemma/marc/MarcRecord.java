package org.stemma.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A leader and fields in their order, decoded to Unicode (NFC). */
public record MarcRecord(String leader, List<Field> fields) {

  /** The value of the first control field with this tag, or the empty string. */
  public String control(String tag) {
    return first(tag).map(Field::value).orElse("");
  }

  public Optional<Field> first(String tag) {
    for (Field field : fields) {
      if (field.tag().equals(tag)) {
        return Optional.of(field);
      }
    }
    return Optional.empty();
  }

  /** The fields with any of these tags, in the record's order. */
  public List<Field> all(String... tags) {
    List<Field> found = new ArrayList<>();
    for (Field field : fields) {
      for (String tag : tags) {
        if (field.tag().equals(tag)) {
          found.add(field);
        }
      }
    }
    return found;
  }

  /** A character of the leader, or a blank past its end. */
  public char leaderAt(int position) {
    return position < leader.length() ? leader.charAt(position) : ' ';
  }
}
