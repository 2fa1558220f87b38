package org.stemma.marc;

import org.stemma.annotation.Internal;

/** The number that a library system gives a record, beside the 001 that the record came with. */
@Internal
public final class SystemNumber {
  private SystemNumber() {}

  /** Koha keeps it in 999 $c and $d, and Sierra in 907 $a. Empty where there is none. */
  public static String of(MarcRecord record) {
    for (Field field : record.all("999", "907")) {
      if (field.tag().equals("907") && field.first('a').matches("\\.b\\d+x?")) {
        return field.first('a');
      }
      if (field.tag().equals("999")
          && field.first('c').matches("\\d+")
          && field.all("cd").size() == field.subfields().size()) {
        return field.first('c');
      }
    }
    return "";
  }

  /** Whether two records are known to be two: a record without a number may be either. */
  public static boolean differ(String one, String other) {
    return !one.isEmpty() && !other.isEmpty() && !one.equals(other);
  }
}
