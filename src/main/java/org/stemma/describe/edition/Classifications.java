package org.stemma.describe.edition;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;
import org.stemma.describe.field.Isbd;
import org.stemma.describe.field.MarcFields;
import org.stemma.marc.Field;
import org.stemma.model.Classification;

/** The class numbers of a bibliographic or an authority record. */
@Internal
public final class Classifications {
  private static final Pattern LC = Pattern.compile("[A-HJ-NP-VZ][A-Z]{0,2} ?\\d.*");
  private static final Pattern DEWEY = Pattern.compile("(?<![\\d.])\\d{3}(?:\\.\\d+)?(?!\\d)");

  /**
   * Literature, where a second cutter names the work. A translation adds digits to it: T4, T418.
   */
  private static final Pattern LITERARY_WORK =
      Pattern.compile("(P[A-Y]\\d+(?:\\.\\d+)?\\.?[A-Z]\\d+)\\.?([B-Y]\\d+).*");

  private Classifications() {}

  /** Such as "PR6005.H66 T4", from 050 and its like. */
  static List<String> workCutters(MarcFields fields) {
    return fields.all(50, 55, 90).stream()
        .map(
            field ->
                LITERARY_WORK.matcher(
                    field.first('a').replace(" ", "")
                        + field
                            .first('b')
                            .strip()
                            .replaceFirst("^\\.", "")
                            .replaceFirst("^([A-Z]\\d+) (?=[A-Z])", "$1")))
        .filter(Matcher::matches)
        .map(cutter -> cutter.group(1).replace(".", "") + " " + cutter.group(2))
        .distinct()
        .toList();
  }

  public static List<Classification> of(MarcFields fields) {
    Set<Classification> found = new LinkedHashSet<>();
    for (Field field : fields.range(50, 92)) {
      String number = Isbd.trim(field.first('a'));
      switch (number.isEmpty() ? 0 : MarcFields.number(field)) {
        case 50, 53, 55, 90 -> {
          if (LC.matcher(number).matches()) {
            found.add(new Classification(Classification.Scheme.LC, number));
          }
        }
        case 82, 83, 92 -> {
          // Slashes and primes only show where a number may be shortened.
          Matcher dewey = DEWEY.matcher(number.replace("/", "").replace("'", "").replace(" ", ""));
          if (MarcFields.number(field) == 92 ? dewey.matches() : dewey.find()) {
            found.add(new Classification(Classification.Scheme.DEWEY, dewey.group()));
          }
        }
        case 80 -> found.add(new Classification(Classification.Scheme.UDC, number));
        case 60, 65, 84, 86 -> found.add(new Classification(Classification.Scheme.OTHER, number));
        default -> {}
      }
    }
    return List.copyOf(found);
  }
}
