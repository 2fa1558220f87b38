package org.stemma.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** The bytes of a packed value, as they are written or read. Small numbers take one byte. */
final class PackedBytes {
  /**
   * So that a packed value is told from those of the first store format, which begin with a colon.
   */
  private static final byte MARK = 1;

  private static final ThreadLocal<byte[]> SCRATCH =
      ThreadLocal.withInitial(() -> new byte[1 << 15]);
  private static final int LONGEST_NUMBER = 10;

  private byte[] bytes;
  private int at = 1;

  /** For writing, one at a time on each thread. */
  PackedBytes() {
    bytes = SCRATCH.get();
    bytes[0] = MARK;
  }

  PackedBytes(byte[] packed) {
    if (packed.length == 0 || packed[0] != MARK) {
      throw new IllegalArgumentException("Not a packed value");
    }
    bytes = packed;
  }

  byte[] written() {
    return Arrays.copyOf(bytes, at);
  }

  void writeNumber(long number) {
    makeRoom(LONGEST_NUMBER);
    long rest = number;
    for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
      bytes[at++] = (byte) (rest | 0x80);
    }
    bytes[at++] = (byte) rest;
  }

  long readNumber() {
    long number = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[at++];
      number |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return number;
      }
    }
  }

  void writeSigned(long number) {
    writeNumber((number << 1) ^ (number >> 63));
  }

  long readSigned() {
    long number = readNumber();
    return (number >>> 1) ^ -(number & 1);
  }

  void writeText(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    writeNumber(encoded.length);
    makeRoom(encoded.length);
    System.arraycopy(encoded, 0, bytes, at, encoded.length);
    at += encoded.length;
  }

  String readText() {
    int length = (int) readNumber();
    at += length;
    return new String(bytes, at - length, length, UTF_8);
  }

  private void makeRoom(int more) {
    if (at + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (at + more));
    }
  }
}
