package org.stemma.read.archive;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * Watches for the mark that ends a zip file, since one cut between entries otherwise looks whole.
 */
final class ZipEnd extends FilterInputStream {
  private static final int MARK = 0x504b0506;

  private int lastFour;
  private boolean seen;

  ZipEnd(InputStream in) {
    super(in);
  }

  /** Reads whatever is left, and says whether the mark has passed. */
  boolean isReached() throws IOException {
    transferTo(OutputStream.nullOutputStream());
    return seen;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int at, int length) throws IOException {
    int count = in.read(into, at, length);
    for (int i = 0; i < count; i++) {
      lastFour = lastFour << 8 | (into[at + i] & 0xff);
      seen |= lastFour == MARK;
    }
    return count;
  }
}
