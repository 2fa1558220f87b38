package org.stemma.ingest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.stemma.cluster.Names;
import org.stemma.cluster.Vocabulary;
import org.stemma.describe.MarcDescriber;
import org.stemma.model.StemmaException;
import org.stemma.rdf.RdfDescriber;
import org.stemma.settings.DataFolder;
import org.stemma.settings.FileFailure;
import org.stemma.settings.Settings;
import org.stemma.source.Describer;
import org.stemma.source.SourceRecord;
import org.stemma.text.Digest;

/** All that turns records into statements and statements into works, as one library has set it. */
final class Rules {
  /** Raised whenever a release describes or clusters the same records differently. */
  private static final int VERSION = 2;

  private static final List<String> SETTINGS = List.of("copies", "status", "records");

  final Vocabulary vocabulary;
  final Names names;
  private final List<Describer> describers;
  private final String fingerprint;

  Rules(DataFolder folder, Settings settings) {
    vocabulary = new Vocabulary(folder.words());
    names = new Names(vocabulary);
    describers = List.of(new MarcDescriber(settings, folder), new RdfDescriber());
    fingerprint =
        VERSION
            + " "
            + Digest.of(
                vocabulary.digest()
                    + SETTINGS.stream().map(settings::family).toList().toString()
                    + additions(folder.words()));
  }

  Describer describer(SourceRecord record) {
    return describers.stream()
        .filter(describer -> describer.handles(record.syntax()))
        .findFirst()
        .orElseThrow();
  }

  /** Differs when what is stored was derived under other rules. */
  String fingerprint() {
    return fingerprint;
  }

  private static String additions(Path folder) {
    if (!Files.isDirectory(folder)) {
      return "";
    }
    try (Stream<Path> files = Files.walk(folder)) {
      StringBuilder all = new StringBuilder();
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        all.append(file.getFileName()).append(Digest.of(Files.readAllBytes(file)));
      }
      return all.toString();
    } catch (IOException e) {
      throw new StemmaException("Cannot read " + folder + ": " + FileFailure.cause(e), e);
    }
  }
}
