package org.stemma.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stemma.model.StemmaException;

/** The folder that holds everything one catalogue keeps. */
public record DataFolder(Path path) {

  public Path store() {
    return path.resolve("catalogue.db");
  }

  Path settings() {
    return path.resolve("stemma.conf");
  }

  /** The home of the built-in Solr. It can be deleted: the index is rebuilt from the store. */
  public Path index() {
    return path.resolve("index");
  }

  /** The library's additions to the word lists. */
  public Path words() {
    return path.resolve("words");
  }

  /** The library's own templates, styles, images and wording. */
  public Path theme() {
    return path.resolve("theme");
  }

  public Path logs() {
    return path.resolve("logs");
  }

  /** Where each import leaves the records that it rejected. */
  public Path rejected() {
    return path.resolve("rejected");
  }

  /** Files that an import needs only while it runs. */
  public Path scratch() {
    return path.resolve("scratch");
  }

  /** Creates the folder, with a commented settings file, unless it is there. */
  public DataFolder create() {
    try {
      Files.createDirectories(path);
      Files.createDirectories(scratch());
      if (Files.notExists(settings())) {
        Files.writeString(settings(), Settings.template());
      }
      return this;
    } catch (IOException e) {
      throw new StemmaException(
          "Cannot use " + path + " as the data folder: " + FileFailure.cause(e), e);
    }
  }
}
