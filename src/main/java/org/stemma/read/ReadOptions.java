package org.stemma.read;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stemma.model.StemmaException;
import org.stemma.read.marc.MarcOptions;
import org.stemma.read.text.Encoding;
import org.stemma.source.Syntax;

/** What the user says about the input. Whatever is left null is detected from the content. */
public record ReadOptions(
    @Nullable String format,
    @Nullable String encoding,
    @Nullable Syntax flavour,
    @Nullable DateOrder dateOrder) {
  public static final ReadOptions DEFAULTS = new ReadOptions(null, null, null, null);

  public ReadOptions {
    if (encoding != null) {
      Encoding.named(encoding);
    }
  }

  /** From the values of --input-format, --encoding, --flavour and --date-order, null if absent. */
  public static ReadOptions of(
      @Nullable String format,
      @Nullable String encoding,
      @Nullable String flavour,
      @Nullable String dateOrder) {
    return new ReadOptions(
        format,
        encoding,
        choice("flavour", flavour, List.of(Syntax.MARC21, Syntax.UNIMARC, Syntax.NORMARC)),
        choice("date order", dateOrder, List.of(DateOrder.values())));
  }

  MarcOptions forMarc() {
    return new MarcOptions(encoding, flavour);
  }

  private static <E extends Enum<E>> @Nullable E choice(
      String what, @Nullable String given, List<E> choices) {
    if (given == null) {
      return null;
    }
    for (E choice : choices) {
      if (choice.name().equalsIgnoreCase(given.replaceAll("[-_ ]", ""))) {
        return choice;
      }
    }
    String names =
        choices.stream().map(c -> c.name().toLowerCase(Locale.ROOT)).collect(joining(", "));
    throw new StemmaException("Unknown " + what + " \"" + given + "\": use one of " + names + ".");
  }
}
