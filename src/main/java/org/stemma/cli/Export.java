package org.stemma.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stemma.store.Store;

/** One way of writing a catalogue out. */
interface Export {
  void toFile(Store store, Path file) throws IOException;

  /** An export that needs no file of its own. */
  interface Streamed extends Export {
    void write(Store store, OutputStream out) throws IOException;

    @Override
    default void toFile(Store store, Path file) throws IOException {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
        write(store, out);
      }
    }
  }
}
