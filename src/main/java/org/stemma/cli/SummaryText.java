package org.stemma.cli;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.Set;
import org.stemma.ingest.ImportSummary;
import org.stemma.ingest.Totals;
import org.stemma.source.RecordKind;

/** The summary that ends an import. */
final class SummaryText {
  private static final Set<ImportSummary.Outcome> ALWAYS =
      EnumSet.of(
          ImportSummary.Outcome.ADDED,
          ImportSummary.Outcome.CHANGED,
          ImportSummary.Outcome.UNCHANGED,
          ImportSummary.Outcome.REJECTED);

  private SummaryText() {}

  static String of(ImportSummary summary, Totals totals) {
    StringBuilder text =
        new StringBuilder(summary.dryRun() ? "Dry run: nothing was changed.\n" : "");
    text.append("Records: ").append(DataCommand.number(summary.read())).append(" read");
    for (ImportSummary.Outcome outcome : ImportSummary.Outcome.values()) {
      if (summary.count(outcome) > 0 || ALWAYS.contains(outcome)) {
        text.append(", ")
            .append(DataCommand.number(summary.count(outcome)))
            .append(' ')
            .append(outcome.code().replace('-', ' '));
      }
    }
    text.append('\n');
    if (summary.kinds().keySet().stream().anyMatch(kind -> kind != RecordKind.BIBLIOGRAPHIC)) {
      text.append(
          summary.kinds().entrySet().stream()
              .map(kind -> DataCommand.number(kind.getValue()) + " " + kind.getKey().code())
              .collect(joining(", ", "Kinds: ", "\n")));
    }
    if (summary.removed() > 0) {
      text.append("Removed, as not in this export: ")
          .append(DataCommand.number(summary.removed()))
          .append('\n');
    }
    summary
        .notes()
        .forEach(
            (note, count) ->
                text.append(note).append(" (").append(DataCommand.number(count)).append(")\n"));
    if (totals.waitingHoldings() > 0) {
      text.append("Holdings records waiting for their bibliographic record: ")
          .append(DataCommand.number(totals.waitingHoldings()))
          .append('\n');
    }
    if (!summary.rejectedFile().isEmpty()) {
      text.append("Rejected records and the reasons: ").append(summary.rejectedFile()).append('\n');
    }
    summary.warnings().forEach(warning -> text.append("Warning: ").append(warning).append('\n'));
    return text.append(of(totals)).toString();
  }

  static String of(Totals totals) {
    return "Catalogue: "
        + counted(totals.works(), "work", "works")
        + ", "
        + counted(totals.versions(), "version", "versions")
        + ", "
        + counted(totals.editions(), "edition", "editions")
        + ", "
        + counted(totals.copies(), "copy", "copies")
        + "\n";
  }

  static String counted(long count, String one, String many) {
    return DataCommand.number(count) + " " + (count == 1 ? one : many);
  }
}
