package org.stemma.describe.privacy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.describe.field.MarcFields;
import org.stemma.marc.Field;
import org.stemma.model.StemmaException;
import org.stemma.settings.Settings;

/**
 * A field, a subfield or a subfield with one value, as the settings write them: 590, 856$x,
 * 942$n=1.
 */
record FieldSelector(String tag, String code, String value) {
  private static final Pattern FORM = Pattern.compile("(\\w{3}) *(?:\\$(\\w) *(?:= *(.+))?)?");

  static List<FieldSelector> of(Settings settings, String key) {
    List<FieldSelector> selectors = new ArrayList<>();
    for (String text : settings.list(key)) {
      Matcher parts = FORM.matcher(text);
      if (!parts.matches()) {
        throw new StemmaException(
            "The setting %s takes fields such as 590, 856$x or 942$n=1, not \"%s\"."
                .formatted(key, text));
      }
      selectors.add(
          new FieldSelector(
              parts.group(1),
              Objects.toString(parts.group(2), ""),
              Objects.toString(parts.group(3), "")));
    }
    return selectors;
  }

  /**
   * Whether the field has the tag, in which X is any digit, and the subfield or value asked for.
   */
  boolean matches(Field field) {
    String given = MarcFields.linkedTag(field);
    for (int i = 0; i < tag.length(); i++) {
      boolean any = Character.toUpperCase(tag.charAt(i)) == 'X' && Character.isDigit(tag.charAt(0));
      if (given.length() != tag.length() || (!any && given.charAt(i) != tag.charAt(i))) {
        return false;
      }
    }
    return code.isEmpty()
        || field.all(code).stream()
            .anyMatch(found -> value.isEmpty() || found.strip().equalsIgnoreCase(value));
  }

  /** Whether this selects one subfield wherever it occurs, and not the field around it. */
  boolean isSubfield() {
    return !code.isEmpty() && value.isEmpty();
  }
}
