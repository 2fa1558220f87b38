package org.stemma.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/** One way of writing records to a file. Archives are already unpacked when a format sees them. */
public interface FileFormat {
  /** The name by which {@code --input-format} asks for it. */
  String name();

  /** Whether a file that starts with these bytes (up to 64 kB) is in this format. */
  boolean recognises(byte[] head);

  /** Streams the file's readings to the sink, in order. Bad content is rejected, never thrown. */
  void read(InputStream in, String file, Consumer<Reading> sink) throws IOException;
}
