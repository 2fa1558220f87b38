package org.stemma.evaluation;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.stemma.annotation.Internal;
import org.stemma.cluster.Claim;
import org.stemma.model.StemmaException;
import org.stemma.read.sheet.WholeNumbers;
import org.stemma.store.ClaimTable;
import org.stemma.store.Ids;
import org.stemma.store.Store;
import org.stemma.store.StoredRecord;

/** Looks up the work of each labelled record, and scores each set of labels. */
@Internal
public final class ClusterScorer {
  private final Store store;
  private final Path path;
  private final LabelFile file;
  private final Consumer<String> notes;

  /** The notes tell of rows that were left out, and of records that the catalogue lacks. */
  public ClusterScorer(Store store, Path labels, Consumer<String> notes) {
    this.store = store;
    this.path = labels;
    this.file = new LabelFile(labels, notes);
    this.notes = notes;
  }

  /** The accuracy of each set, in the file's order. Labels without a set are under "". */
  public Map<String, Accuracy> score() {
    List<Label> labels = file.read();
    List<String> sources = store.records().sources();
    Map<String, List<Accuracy.Placement>> sets = new LinkedHashMap<>();
    Map<List<String>, Label> seen = new HashMap<>();
    List<Label> missing = new ArrayList<>();
    for (Label label : labels) {
      Optional<Long> record = record(label, sources);
      String identity = record.map(Ids::edition).orElse(label.source() + " " + label.record());
      Label earlier = seen.putIfAbsent(List.of(label.set(), identity), label);
      if (earlier == null) {
        Optional<String> works = record.flatMap(this::worksOf);
        if (works.isEmpty()) {
          missing.add(label);
        }
        sets.computeIfAbsent(label.set(), set -> new ArrayList<>())
            .add(new Accuracy.Placement(label.work(), works.orElse("alone " + identity)));
      } else if (!earlier.work().equals(label.work())) {
        throw file.fault(
            label.line(),
            "the record \""
                + label.record()
                + "\" has another work on line "
                + earlier.line()
                + ". Give each record one label.");
      }
    }
    reportMissing(missing, seen.size());
    Map<String, Accuracy> scores = new LinkedHashMap<>();
    sets.forEach((name, records) -> scores.put(name, Accuracy.of(records)));
    return scores;
  }

  private void reportMissing(List<Label> missing, int all) {
    if (missing.isEmpty()) {
      return;
    }
    String first = "\"" + missing.get(0).record() + "\" on line " + missing.get(0).line();
    if (missing.size() == all) {
      throw new StemmaException(
          "The catalogue has none of the records in "
              + path
              + ", such as "
              + first
              + ". Name each by its own number, as 'stemma export --format clusters' does.");
    }
    notes.accept(
        "Records that are in no work of the catalogue, and so count as standing alone: "
            + missing.size()
            + ", the first being "
            + first
            + ".");
  }

  private Optional<Long> record(Label label, List<String> allSources) {
    List<String> sources = label.source().isEmpty() ? allSources : List.of(label.source());
    List<StoredRecord> found = numbered(label.record(), sources);
    if (found.isEmpty()) {
      // A spreadsheet may have saved 1234 as "1,234" or "1234.0".
      found = numbered(WholeNumbers.plain(label.record()), sources);
    }
    if (found.size() > 1) {
      List<String> among = found.stream().map(record -> record.key().source()).distinct().toList();
      throw file.fault(
          label.line(),
          "several records have the number \""
              + label.record()
              + "\". "
              + (among.size() > 1
                  ? "Add a column \"source\" that says which is meant: "
                      + String.join(" or ", among)
                      + "."
                  : "They are from different agencies in one source, so leave this row out."));
    }
    return found.stream().findFirst().map(StoredRecord::id);
  }

  private List<StoredRecord> numbered(String number, List<String> sources) {
    return sources.stream()
        .flatMap(source -> store.records().numbered(source, number).stream())
        .filter(record -> worksOf(record.id()).isPresent())
        .toList();
  }

  /** A collection has no main work, so it goes with the records that contain the same works. */
  private Optional<String> worksOf(long record) {
    List<ClaimTable.Row> claims =
        store.claims().ofRecord(record).stream().filter(ClaimTable.Row::embodies).toList();
    List<ClaimTable.Row> main =
        claims.stream().filter(row -> row.candidate().kind() == Claim.Kind.MAIN).toList();
    String works =
        (main.isEmpty() ? claims : main)
            .stream().map(row -> Ids.work(row.group())).distinct().sorted().collect(joining(" "));
    return works.isEmpty() ? Optional.empty() : Optional.of(works);
  }
}
