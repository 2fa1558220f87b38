package org.stemma.ingest;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.stemma.model.StemmaException;
import org.stemma.settings.DataFolder;
import org.stemma.settings.FileFailure;

/** The rejected records of one import as they came, and beside them a list of the reasons. */
final class RejectedRecords implements AutoCloseable {
  private static final DateTimeFormatter NAME =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss").withZone(ZoneOffset.UTC);

  private final Path reasons;
  private final Path records;
  private final Writer reasonsOut;
  private final OutputStream recordsOut;
  private long written;

  RejectedRecords(DataFolder folder, long started) {
    String name = NAME.format(Instant.ofEpochSecond(started));
    reasons = folder.rejected().resolve(name + ".txt");
    records = folder.rejected().resolve(name + ".records");
    try {
      Files.createDirectories(folder.rejected());
      written = Files.exists(records) ? Files.size(records) : 0;
      reasonsOut =
          Files.newBufferedWriter(reasons, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      recordsOut =
          new BufferedOutputStream(
              Files.newOutputStream(records, StandardOpenOption.CREATE, StandardOpenOption.APPEND));
    } catch (IOException e) {
      throw failure(folder.rejected(), e);
    }
  }

  Path reasons() {
    return reasons;
  }

  void add(String reason, byte[] raw) {
    try {
      reasonsOut.write(
          reason
              + (raw.length == 0
                  ? ""
                  : " ["
                      + raw.length
                      + " bytes at "
                      + written
                      + " in "
                      + records.getFileName()
                      + "]")
              + "\n");
      recordsOut.write(raw);
      written += raw.length;
    } catch (IOException e) {
      throw failure(reasons, e);
    }
  }

  private static StemmaException failure(Path path, IOException e) {
    return new StemmaException(
        "Cannot keep the rejected records in " + path + ": " + FileFailure.cause(e), e);
  }

  @Override
  public void close() {
    try (reasonsOut;
        recordsOut) {
      reasonsOut.flush();
    } catch (IOException e) {
      throw failure(reasons, e);
    }
  }
}
