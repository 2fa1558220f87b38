package org.stemma.read.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;

/**
 * A stream that can be looked ahead in. Indexes count from the first byte not yet consumed. A read
 * failure looks like the end until {@link #throwIfBroken}, so all that came before it is still
 * used.
 */
@Internal
public final class ByteWindow extends InputStream {
  private final InputStream in;
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private long offset;
  private boolean ended;
  private @Nullable IOException failure;

  public ByteWindow(InputStream in) {
    this.in = in;
  }

  /** The byte at this index, or -1 past the end. */
  public int at(int index) {
    return index < end - start || fill(index) ? buffer[start + index] & 0xff : -1;
  }

  /** The index of the byte; failing that, of the end of the input or the limit. */
  public int find(int wanted, int from, int limit) {
    int index = from;
    while (index < limit && at(index) >= 0) {
      int stop = Math.min(limit, end - start);
      for (; index < stop; index++) {
        if (buffer[start + index] == (byte) wanted) {
          return index;
        }
      }
    }
    return index;
  }

  public boolean has(String ascii, int index) {
    for (int i = 0; i < ascii.length(); i++) {
      if (at(index + i) != ascii.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The bytes between two indexes, or fewer where the input ends. */
  public byte[] copy(int from, int to) {
    at(Math.max(0, to - 1));
    return Arrays.copyOfRange(buffer, Math.min(end, start + from), Math.min(end, start + to));
  }

  public byte[] take(int count) {
    byte[] bytes = copy(0, count);
    drop(bytes.length);
    return bytes;
  }

  /** Consumes bytes that have been looked at. */
  public void drop(int count) {
    start += count;
    offset += count;
  }

  /** Consumes bytes that have been looked at, and counts the line ends among them. */
  public int dropLines(int count) {
    int lines = 0;
    for (int i = start; i < start + count; i++) {
      if (buffer[i] == '\n') {
        lines++;
      }
    }
    drop(count);
    return lines;
  }

  public long offset() {
    return offset;
  }

  public void throwIfBroken() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int at, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (at(0) < 0) {
      throwIfBroken();
      return -1;
    }
    int count = Math.min(length, end - start);
    System.arraycopy(buffer, start, into, at, count);
    drop(count);
    return count;
  }

  /** Waits for a slow pipe, since gzip asks this to learn whether another member follows. */
  @Override
  public int available() {
    return at(0) < 0 ? 0 : end - start;
  }

  private boolean fill(int index) {
    while (!ended && index >= end - start) {
      if (end == buffer.length) {
        byte[] target = start > buffer.length / 2 ? buffer : new byte[buffer.length * 2];
        System.arraycopy(buffer, start, target, 0, end - start);
        buffer = target;
        end -= start;
        start = 0;
      }
      try {
        int count = in.read(buffer, end, buffer.length - end);
        ended = count < 0;
        end += Math.max(0, count);
      } catch (IOException e) {
        failure = e;
        ended = true;
      }
    }
    return index < end - start;
  }
}
