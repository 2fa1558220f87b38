package org.stemma.availability;

import org.stemma.model.Manifestation;
import org.stemma.model.StemmaException;
import org.stemma.settings.Settings;

/** Whether to show the copies and links that the library system reports and no record shows. */
enum UnrecordedCopies {
  ALWAYS,
  NEVER,
  /** Only where the records carry no copies at all, so that none can be one that they hide. */
  AUTO;

  private static final String SETTING = "live.unrecorded-copies";

  static UnrecordedCopies from(Settings settings) {
    String value = settings.text(SETTING);
    if (value.equalsIgnoreCase("auto")) {
      return AUTO;
    }
    try {
      return settings.flag(SETTING) ? ALWAYS : NEVER;
    } catch (StemmaException e) {
      throw new StemmaException(
          "The setting " + SETTING + " must be auto, true or false, not \"" + value + "\".", e);
    }
  }

  boolean areShownFor(Manifestation edition) {
    return switch (this) {
      case ALWAYS -> true;
      case NEVER -> false;
      case AUTO -> edition.items().isEmpty() && !edition.description().hidesCopies();
    };
  }
}
