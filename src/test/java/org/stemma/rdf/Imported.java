package org.stemma.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stemma.model.Contribution;
import org.stemma.model.Description;
import org.stemma.model.EditionDescription;
import org.stemma.rdf.graph.Namespaces;
import org.stemma.read.Inputs;
import org.stemma.read.ReadOptions;
import org.stemma.source.Reading;

/** What the readers and the describer make of a file. */
record Imported(List<Reading> readings) {
  static final String PREFIXES =
      Stream.of("rdf", "rdfs", "owl", "skos", "crm", "lrm", "lrmoo", "frbroo", "aat", "mus", "foaf")
              .map(prefix -> "@prefix " + prefix + ": <" + Namespaces.namespace(prefix) + "> .\n")
              .collect(joining())
          + "@prefix : <https://museum.example/> .\n";

  static Imported turtle(String statements) {
    return text(PREFIXES + statements);
  }

  static Imported text(String content) {
    return of(content.getBytes(UTF_8));
  }

  static Imported of(byte[] content) {
    return by((inputs, sink) -> inputs.read(new ByteArrayInputStream(content), "test", sink));
  }

  static Imported of(Path path) {
    return by((inputs, sink) -> inputs.read(path, sink));
  }

  private static Imported by(BiConsumer<Inputs, Consumer<Reading>> reading) {
    try {
      Path scratch = Files.createTempDirectory("scratch");
      List<Reading> readings = new ArrayList<>();
      try {
        reading.accept(
            new Inputs(ReadOptions.DEFAULTS, LinkedData.formats(scratch)), readings::add);
      } finally {
        // This fails if the reader left anything behind.
        Files.delete(scratch);
      }
      return new Imported(readings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  <T extends Reading> List<T> all(Class<T> type) {
    return readings.stream().filter(type::isInstance).map(type::cast).toList();
  }

  List<String> ids() {
    return all(Reading.Taken.class).stream().map(Reading.Taken::id).toList();
  }

  List<String> rejections() {
    return all(Reading.Rejected.class).stream()
        .map(r -> r.position().detail() + ": " + r.cause())
        .toList();
  }

  List<String> contents() {
    return all(Reading.Taken.class).stream()
        .map(t -> new String(t.record().content(), UTF_8))
        .sorted()
        .toList();
  }

  Description description(String idEnding) {
    List<Reading.Taken> found =
        all(Reading.Taken.class).stream().filter(t -> t.id().endsWith(idEnding)).toList();
    assertThat(found).as("%s among %s, %s", idEnding, ids(), rejections()).hasSize(1);
    return new RdfDescriber().describe(found.get(0).record());
  }

  EditionDescription edition(String idEnding) {
    return (EditionDescription) description(idEnding);
  }

  static List<String> credits(List<Contribution> contributions) {
    return contributions.stream()
        .map(
            c ->
                (c.primary() ? "*" : "")
                    + c.role().code()
                    + " "
                    + (c.agent().name() + " " + c.agent().dates()).strip())
        .toList();
  }
}
