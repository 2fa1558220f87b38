package org.stemma.describe.field;

import java.util.HashMap;
import java.util.Map;
import org.stemma.annotation.Internal;
import org.stemma.model.Coded;
import org.stemma.text.Resources;

/** Reads the tables of codes that the MARC formats fix, which a library has no reason to extend. */
@Internal
public final class CodeTable {
  private CodeTable() {}

  /** Each code with its meaning, from lines of a meaning, a tab, and codes parted by spaces. */
  public static Map<String, String> read(String name) {
    Map<String, String> meanings = new HashMap<>();
    for (String line : Resources.lines("describe/" + name)) {
      String[] columns = line.split("\t", 2);
      for (String code : columns[1].split(" ", -1)) {
        meanings.put(code, columns[0]);
      }
    }
    return meanings;
  }

  public static <E extends Enum<E> & Coded> Map<String, E> read(String name, Class<E> type) {
    Map<String, E> meanings = new HashMap<>();
    read(name)
        .forEach((code, meaning) -> meanings.put(code, Coded.parse(type, meaning).orElseThrow()));
    return meanings;
  }
}
