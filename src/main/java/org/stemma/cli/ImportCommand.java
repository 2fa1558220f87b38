package org.stemma.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.ingest.ImportOptions;
import org.stemma.model.StemmaException;
import org.stemma.rdf.LinkedData;
import org.stemma.read.IdList;
import org.stemma.read.Inputs;
import org.stemma.read.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    header = "Load records, find their works and index them.",
    sortOptions = false,
    description = {
      "Takes MARC 21, UNIMARC and NORMARC in any common form, spreadsheets saved as CSV, and linked data. Format and encoding are detected. It may run while the server does."
    },
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:every record was taken",
      "3:some were rejected and the rest taken",
      "1:the import failed",
      "2:usage error"
    })
final class ImportCommand extends TakingCommand {
  private static final String STANDARD_INPUT = "-";

  @Parameters(
      paramLabel = "FILE",
      description = "Files, archives or folders; - for standard input.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--source",
      paramLabel = "NAME",
      description =
          "Where the records come from. Each source has its own record numbers (default: ${DEFAULT-VALUE}).")
  String source = ImportOptions.DEFAULT_SOURCE;

  @Option(
      names = "--delete",
      paramLabel = "FILE",
      description = "A list of the numbers of records to delete, one to a line.")
  List<Path> deletions = new ArrayList<>();

  @Option(
      names = "--replace",
      description = "The files are the whole source: remove its other records.")
  boolean replace;

  @Option(names = "--force", description = "Let --replace remove more than a fifth of the source.")
  boolean force;

  @Option(
      names = "--input-format",
      paramLabel = "FORMAT",
      description =
          "marc (ISO 2709), marcxml, json, mrk, aleph, csv, turtle, ntriples, jsonld or rdfxml.")
  @Nullable String format;

  @Option(names = "--encoding", paramLabel = "NAME", description = ReadFlags.ENCODING)
  @Nullable String encoding;

  @Option(names = "--flavour", paramLabel = "NAME", description = ReadFlags.FLAVOUR)
  @Nullable String flavour;

  @Option(names = "--date-order", paramLabel = "ORDER", description = ReadFlags.DATE_ORDER)
  @Nullable String dateOrder;

  @Override
  int bringIn() {
    if (files.isEmpty() && (deletions.isEmpty() || replace)) {
      throw misuse("Name at least one FILE to import.");
    }
    ImportOptions options = options(source, replace, force);
    Inputs inputs =
        fromFlags(
            () ->
                new Inputs(
                    ReadOptions.of(format, encoding, flavour, dateOrder),
                    LinkedData.formats(folder().scratch())));
    for (Path file :
        Stream.concat(files.stream(), deletions.stream())
            .filter(file -> !isStandardInput(file))
            .toList()) {
      if (!Files.isReadable(file)) {
        throw new StemmaException(
            "Cannot read "
                + file
                + ": "
                + (Files.exists(file) ? "permission denied." : "no such file."));
      }
    }
    if (terminal().isOfProcess() && QuickCompiler.suits(files)) {
      QuickCompiler.choose();
    }
    return take(
        options,
        (importer, progress) ->
            importer.take(
                sink -> {
                  for (Path file : files) {
                    if (isStandardInput(file)) {
                      inputs.read(terminal().in(), "standard input", sink);
                    } else {
                      inputs.read(file, sink);
                    }
                  }
                },
                sink -> {
                  for (Path list : deletions) {
                    if (isStandardInput(list)) {
                      IdList.readFrom(terminal().in(), "standard input", sink);
                    } else {
                      IdList.read(list, sink);
                    }
                  }
                }));
  }

  private static boolean isStandardInput(Path file) {
    return file.toString().equals(STANDARD_INPUT);
  }
}
