package org.stemma.ingest.rules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.stemma.annotation.Internal;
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
@Internal
public final class Rules {
  /** Raised whenever a release describes or clusters the same records differently. */
  private static final int VERSION = 4;

  public final Vocabulary vocabulary;
  public final Names names;
  public final Settings settings;
  private final DataFolder folder;
  private final List<Describer> describers;
  private final String fingerprint;

  Rules(DataFolder folder, Settings settings) {
    this.folder = folder;
    this.settings = settings;
    vocabulary = new Vocabulary(folder.words());
    names = new Names(vocabulary);
    describers = List.of(new MarcDescriber(settings, folder), new RdfDescriber());
    fingerprint =
        VERSION
            + " "
            + Digest.of(
                vocabulary.digest()
                    + SharedSettings.DESCRIBING.stream().map(settings::family).toList().toString()
                    + additions(folder.words()));
  }

  public Describer describer(SourceRecord record) {
    return describers.stream()
        .filter(describer -> describer.handles(record.syntax()))
        .findFirst()
        .orElseThrow();
  }

  /**
   * A digest of these rules. If the store holds another, its contents were derived under other
   * rules.
   */
  String fingerprint() {
    return fingerprint;
  }

  Rules with(Settings other) {
    return new Rules(folder, other);
  }

  public SourceRecord publicCopy(SourceRecord record) {
    return describer(record).publicCopy(record);
  }

  static boolean isOfThisRelease(String fingerprint) {
    return versionIn(fingerprint) == VERSION;
  }

  static boolean isOfLaterRelease(String fingerprint) {
    return versionIn(fingerprint) > VERSION;
  }

  private static int versionIn(String fingerprint) {
    return NumberUtils.toInt(fingerprint.split(" ", 2)[0]);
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
