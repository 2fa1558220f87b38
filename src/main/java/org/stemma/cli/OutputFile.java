package org.stemma.cli;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.stemma.model.StemmaException;
import org.stemma.settings.FileFailure;
import org.stemma.store.Store;

/** Writes results so that a failure never leaves half a file in place of a whole one. */
final class OutputFile {
  /** Writes a file that does not yet exist. */
  interface Writing {
    void to(Path file) throws IOException;
  }

  private OutputFile() {}

  static void replace(Path file, Writing writing) {
    Path partial =
        file.resolveSibling(file.getFileName() + "." + ProcessHandle.current().pid() + ".partial");
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        writing.to(file);
        return;
      }
      try {
        writing.to(partial);
        Files.move(partial, file, StandardCopyOption.REPLACE_EXISTING);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw new StemmaException(
          "Cannot write "
              + file
              + ": "
              + FileFailure.cause(e).replace(partial.toString(), file.toString()),
          e);
    }
  }

  static void toStream(PrintStream target, Path scratch, Export export, Store store) {
    Path file = scratch.resolve("export-" + ProcessHandle.current().pid());
    try {
      OutputStream out = new BufferedOutputStream(checked(target), 1 << 16);
      if (export instanceof Export.Streamed streamed) {
        streamed.write(store, out);
      } else {
        try {
          export.toFile(store, file);
          Files.copy(file, out);
        } finally {
          Files.deleteIfExists(file);
        }
      }
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A print stream keeps quiet about a closed pipe or a full disk. */
  private static OutputStream checked(PrintStream target) {
    return new FilterOutputStream(target) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        target.write(bytes, offset, length);
        if (target.checkError()) {
          throw new IOException("standard output was closed, or its disk is full");
        }
      }
    };
  }
}
