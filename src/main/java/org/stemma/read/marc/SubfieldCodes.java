package org.stemma.read.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.stemma.marc.Subfield;
import org.stemma.read.text.CleanText;

/** Mends subfields whose code is no code. No text is dropped. */
final class SubfieldCodes {
  private SubfieldCodes() {}

  static List<Subfield> mended(String tag, List<Subfield> given, Consumer<String> repairs) {
    List<Subfield> subfields = new ArrayList<>(given.size());
    for (Subfield subfield : given) {
      char code = subfield.code();
      String value = CleanText.of(subfield.value(), repairs);
      if (code > ' ' && code <= '~' && code != '$') {
        subfields.add(new Subfield(code, value));
      } else if (!Character.isLetter(code)
          && value.matches(code == '$' ? "[a-z].+" : "[a-z]\\P{Ll}.*")) {
        repairs.accept("removed a stray character before a subfield code");
        // Library symbols such as EL$ end in the sign that was taken for a delimiter.
        if (code == '$' && tag.equals("040") && !subfields.isEmpty()) {
          append("$", subfields);
        }
        subfields.add(new Subfield(value.charAt(0), CleanText.of(value.substring(1), repairs)));
      } else {
        repairs.accept("kept text with no subfield code in the subfield before it, or in $a");
        String text = CleanText.of(code + subfield.value(), repairs).strip();
        if (!text.isEmpty()) {
          append(subfields.isEmpty() ? text : " " + text, subfields);
        }
      }
    }
    return subfields;
  }

  private static void append(String text, List<Subfield> subfields) {
    Subfield last =
        subfields.isEmpty() ? new Subfield('a', "") : subfields.remove(subfields.size() - 1);
    subfields.add(new Subfield(last.code(), last.value() + text));
  }
}
