package org.stemma.read;

import java.io.Closeable;
import java.io.IOException;
import org.stemma.marc.MarcRecord;

/** Streams records out in UTF-8. Closing ends the file and flushes, but leaves the stream open. */
public interface MarcWriter extends Closeable {
  void write(MarcRecord record) throws IOException;
}
