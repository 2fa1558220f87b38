package org.stemma.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.stemma.evaluation.Accuracy;
import org.stemma.evaluation.ClusterScorer;
import org.stemma.ingest.Library;
import org.stemma.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "score-clusters",
    header = "Measure how well records are grouped into works, against your own labels.",
    description =
        "Prints B-cubed and pairwise precision and recall for each set of labels, and their mean. Exits with 1 if a B-cubed mean is below a minimum that you give.")
final class ScoreClustersCommand extends DataCommand {
  @Parameters(
      paramLabel = "LABELS",
      description =
          "A CSV or tab-separated file with the columns record and work, and optionally set and source.")
  Path labels;

  @Option(
      names = "--min-precision",
      paramLabel = "SHARE",
      description = "The lowest acceptable precision, from 0 to 1.")
  double minPrecision;

  @Option(
      names = "--min-recall",
      paramLabel = "SHARE",
      description = "The lowest acceptable recall, from 0 to 1.")
  double minRecall;

  @Override
  public Integer call() {
    if (!isShare(minPrecision) || !isShare(minRecall)) {
      throw misuse("--min-precision and --min-recall must be from 0 to 1, such as 0.95.");
    }
    Map<String, Accuracy> sets;
    try (Library library = existingLibrary();
        Store store = library.store()) {
      sets = new ClusterScorer(store, labels, terminal().err()::println).score();
    }
    Accuracy mean = Accuracy.mean(sets.values());
    terminal()
        .out()
        .println("set\trecords\tprecision\trecall\tpairwise precision\tpairwise recall");
    sets.forEach((name, accuracy) -> print(name.isEmpty() ? "(no set)" : name, accuracy));
    if (sets.size() > 1) {
      print("mean", mean);
    }
    boolean precise = reaches("Precision", mean.precision(), minPrecision);
    boolean complete = reaches("Recall", mean.recall(), minRecall);
    return precise && complete ? 0 : Stemma.FAILED;
  }

  private void print(String name, Accuracy accuracy) {
    terminal()
        .out()
        .printf(
            Locale.ROOT,
            "%s\t%d\t%.3f\t%.3f\t%.3f\t%.3f%n",
            name,
            accuracy.records(),
            accuracy.precision(),
            accuracy.recall(),
            accuracy.pairwisePrecision(),
            accuracy.pairwiseRecall());
  }

  private boolean reaches(String name, double figure, double minimum) {
    if (figure < minimum) {
      terminal()
          .err()
          .printf(Locale.ROOT, "%s is %.5f, below the minimum of %s.%n", name, figure, minimum);
    }
    return figure >= minimum;
  }

  private static boolean isShare(double value) {
    return value >= 0 && value <= 1;
  }
}
