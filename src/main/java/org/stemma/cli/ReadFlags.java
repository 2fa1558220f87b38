package org.stemma.cli;

import org.jspecify.annotations.Nullable;
import org.stemma.model.StemmaException;
import org.stemma.read.ReadOptions;
import picocli.CommandLine.Option;

/** The options that override what is detected in a file. */
final class ReadFlags {
  @Option(
      names = "--input-format",
      paramLabel = "FORMAT",
      description =
          "marc (ISO 2709), marcxml, json, mrk, aleph, csv, turtle, ntriples, jsonld or rdfxml.")
  @Nullable String format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "marc8, iso5426, utf-8, windows-1252, ...")
  @Nullable String encoding;

  @Option(names = "--flavour", paramLabel = "NAME", description = "marc21, unimarc or normarc.")
  @Nullable String flavour;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "dmy or mdy, for a spreadsheet whose dates could be either.")
  @Nullable String dateOrder;

  ReadOptions options(DataCommand command) {
    try {
      return ReadOptions.of(format, encoding, flavour, dateOrder);
    } catch (StemmaException e) {
      throw command.misuse(String.valueOf(e.getMessage()));
    }
  }
}
