package org.stemma.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stemma.ingest.Library;
import org.stemma.ingest.StoreWalk;
import org.stemma.model.Coded;
import org.stemma.rdf.RdfExport;
import org.stemma.rdf.RdfModel;
import org.stemma.rdf.RdfSyntax;
import org.stemma.relational.SqlDesign;
import org.stemma.relational.SqlExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "export", header = "Write the catalogue out.", sortOptions = false)
final class ExportCommand extends DataCommand {
  @Option(
      names = "--format",
      required = true,
      paramLabel = "FORMAT",
      description = {
        "clusters: the works and versions of each record, as TSV",
            "marcxml, marc: the records as imported, with every field",
        "turtle, ntriples, jsonld: linked data", "sqlite: tables for SQL reports"
      })
  String format;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "For linked data lrm (default), lrmoo, frbroo or crm; for sqlite frbr (default) or expression.")
  @Nullable String model;

  @Option(
      names = "--source",
      paramLabel = "NAME",
      description = "For marcxml and marc: the records of one source only.")
  @Nullable String source;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write to a file, not to standard output.")
  @Nullable Path output;

  @Override
  public Integer call() {
    Export export = export();
    if (output != null) {
      refuseToOverwriteStore(output);
    }
    try (Library library = existingLibrary()) {
      return library.snapshot(
          store -> {
            if (output == null) {
              OutputFile.toStream(terminal().out(), library.folder().scratch(), export, store);
            } else {
              OutputFile.replace(output, file -> export.toFile(store, file));
            }
            return 0;
          });
    }
  }

  private Export export() {
    if (source != null && !format.startsWith("marc")) {
      throw misuse("--source goes only with the formats marcxml and marc.");
    }
    if (model != null && (format.equals("clusters") || format.startsWith("marc"))) {
      throw misuse("--model goes only with linked data and sqlite.");
    }
    return switch (format) {
      case "clusters" -> (Export.Streamed) ClusterTable::write;
      case "marcxml", "marc" -> new MarcExport(format.equals("marcxml"), source, terminal().err());
      case "sqlite" -> {
        SqlDesign design = model(SqlDesign.class, SqlDesign.FRBR);
        yield (store, file) -> SqlExport.write(new StoreWalk(store), design, file);
      }
      default -> {
        RdfSyntax syntax =
            Coded.parse(RdfSyntax.class, format)
                .filter(streams -> streams != RdfSyntax.RDFXML)
                .orElseThrow(
                    () ->
                        misuse(
                            "There is no format \""
                                + format
                                + "\". Use clusters, marcxml, marc, turtle, ntriples, jsonld or sqlite."));
        String site = settings(folder()).text("web.base-url");
        RdfExport linked =
            new RdfExport(
                model(RdfModel.class, RdfModel.LRM),
                syntax,
                site.isEmpty() ? "http://localhost:8080" : site);
        yield (Export.Streamed) (store, out) -> linked.catalogue(new StoreWalk(store), out);
      }
    };
  }

  private <E extends Enum<E> & Coded> E model(Class<E> type, E usual) {
    return model == null
        ? usual
        : Coded.parse(type, model)
            .orElseThrow(
                () ->
                    misuse(
                        "With --format "
                            + format
                            + ", --model is one of "
                            + Arrays.stream(type.getEnumConstants())
                                .map(E::code)
                                .collect(joining(", "))
                            + "."));
  }
}
