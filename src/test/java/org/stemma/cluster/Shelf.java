package org.stemma.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.stemma.ingest.Decider;
import org.stemma.ingest.ImportOptions;
import org.stemma.ingest.Importer;
import org.stemma.ingest.Library;
import org.stemma.ingest.Progress;
import org.stemma.ingest.StoreWalk;
import org.stemma.model.Embodiment;
import org.stemma.model.Manifestation;
import org.stemma.model.RecordKey;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.read.Inputs;
import org.stemma.read.ReadOptions;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.source.Reading;
import org.stemma.store.Store;
import org.stemma.testing.Mrk;

/** Records in a real store, clustered but not indexed. */
final class Shelf {
  private final Library library;
  private Map<String, Manifestation> editions = Map.of();
  private Map<String, WorkBlock> works = Map.of();

  Shelf(Path folder) {
    library = new Library(new DataFolder(folder).create(), Settings.defaults());
  }

  /** A book in short: its fields are parted by " | ", and "_" is a blank indicator. */
  static String book(String number, String language, String fields) {
    return record("am", number, language, '0', fields);
  }

  static String novel(String number, String language, String fields) {
    return record("am", number, language, '1', fields);
  }

  static String record(
      String type, String number, String language, char literaryForm, String fields) {
    return "=LDR  00000n"
        + type
        + " a2200000 a 4500\n=001  "
        + number
        + "\n=008  000101"
        + "|".repeat(27)
        + literaryForm
        + " "
        + language
        + " d\n"
        + lines(fields);
  }

  static String authority(String number, String fields) {
    return "=LDR  00000nz  a2200000n  4500\n=001  " + number + "\n" + lines(fields);
  }

  /** Of an authority record, if the number starts with "n". */
  static String deletion(String number) {
    return "=LDR  00000d"
        + (number.startsWith("n") ? "z " : "am")
        + " a2200000 a 4500\n=001  "
        + number
        + "\n\n";
  }

  private static String lines(String fields) {
    return Arrays.stream(fields.split(" \\| "))
            .map(
                field ->
                    "="
                        + field.substring(0, 3)
                        + "  "
                        + field
                            .substring(4)
                            .replaceFirst("^_", "\\\\")
                            .replaceFirst("^(.)_", "$1\\\\")
                        + "\n")
            .collect(joining())
        + "\n";
  }

  Shelf add(String... records) {
    return take(Mrk.readings(String.join("", records))::forEach);
  }

  Shelf addNormarc(String... records) {
    byte[] text = String.join("", records).getBytes(UTF_8);
    return take(
        sink ->
            new Inputs(ReadOptions.of("mrk", null, "normarc", null), List.of())
                .read(new ByteArrayInputStream(text), "test.mrk", sink));
  }

  Shelf add(List<Path> files) {
    return take(
        sink ->
            files.forEach(file -> new Inputs(ReadOptions.DEFAULTS, List.of()).read(file, sink)));
  }

  private Shelf take(Consumer<Consumer<Reading>> input) {
    try (Importer importer =
        new Importer(
            library,
            ImportOptions.DEFAULTS,
            Progress.NONE,
            org.junit.jupiter.api.Assertions::fail)) {
      importer.take(input);
    }
    return read();
  }

  Shelf decide(Decision.Action action, List<String> subjects, List<String> targets) {
    try (Store store = library.store()) {
      store.write(
          () ->
              Decider.decide(
                  store,
                  new Decision(action, anchors(subjects), anchors(targets), null),
                  "",
                  "test",
                  0));
    }
    return read();
  }

  private static List<String> anchors(List<String> numbers) {
    return numbers.stream()
        .map(number -> new RecordKey(ImportOptions.DEFAULT_SOURCE, "", number) + Claim.MAIN_SLOT)
        .toList();
  }

  private Shelf read() {
    works = new TreeMap<>();
    editions = new TreeMap<>();
    return library.snapshot(
        store -> {
          new StoreWalk(store)
              .works(
                  block -> {
                    works.put(block.work().id(), block);
                    block
                        .manifestations()
                        .forEach(edition -> editions.put(edition.record().id(), edition));
                  });
          return this;
        });
  }

  <T> T inStore(Function<Store, T> reader) {
    return library.snapshot(reader);
  }

  Map<String, Manifestation> editions() {
    return editions;
  }

  Collection<WorkBlock> blocks() {
    return works.values();
  }

  Work work(String number) {
    return workWithId(editions.get(number).embodiments().get(0).workId());
  }

  Work workWithId(String id) {
    return works.get(id).work();
  }

  /** The records of each work, as "a b", leaving out those that only contain it. */
  List<String> works() {
    return grouped(Embodiment::workId);
  }

  List<String> versions() {
    return grouped(Embodiment::expressionId);
  }

  private List<String> grouped(Function<Embodiment, String> id) {
    Map<String, Set<String>> groups = new HashMap<>();
    editions.forEach(
        (number, edition) ->
            edition.embodiments().stream()
                .filter(e -> e.role() == Embodiment.Role.MAIN)
                .forEach(
                    e -> groups.computeIfAbsent(id.apply(e), key -> new TreeSet<>()).add(number)));
    return groups.values().stream().map(group -> String.join(" ", group)).sorted().toList();
  }

  List<String> contents(String number) {
    return editions.get(number).embodiments().stream()
        .filter(e -> e.role() == Embodiment.Role.CONTAINED)
        .map(Embodiment::workTitle)
        .toList();
  }

  /** A work's relationships, with "?" before a title that the library lacks. */
  List<String> links(String number) {
    return work(number).relationships().stream()
        .map(
            link ->
                link.relation().code()
                    + " "
                    + (link.targetId().isEmpty() ? "?" : "")
                    + link.title())
        .toList();
  }

  /** The records of each main agent. */
  List<String> agents() {
    return Tally.by(editions.keySet(), number -> editions.get(number).credits().get(0).agent().id())
        .values()
        .stream()
        .map(group -> String.join(" ", group))
        .sorted()
        .toList();
  }

  /** All that clustering concludes, with no minted id in it. */
  List<String> shape() {
    Function<String, String> named =
        id ->
            id.isEmpty()
                ? ""
                : works.get(id).manifestations().stream()
                    .map(m -> m.record().id())
                    .sorted()
                    .toList()
                    .toString();
    return works.values().stream()
        .map(WorkBlock::work)
        .map(
            work ->
                named.apply(work.id())
                    + work.title().full()
                    + work.kind()
                    + work.year()
                    + work.originalLanguage()
                    + work.credits().stream()
                        .map(credit -> credit.agent().name() + credit.agent().dates())
                        .toList()
                    + work.expressions().stream()
                        .map(
                            version ->
                                version.title()
                                    + version.languages()
                                    + version.manifestationIds().size())
                        .toList()
                    + work.relationships().stream()
                        .map(link -> link.relation() + link.title() + named.apply(link.targetId()))
                        .sorted()
                        .toList())
        .sorted()
        .toList();
  }
}
