package org.stemma.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.stemma.annotation.Internal;

/** UTF-8 as it is found: sometimes cut short, sometimes with Latin-1 pasted in. */
@Internal
public final class Utf8 {
  private Utf8() {}

  /** How many characters beyond ASCII are well formed, and how many bytes are not. */
  public record Counts(int sound, int stray) {}

  public static Counts count(byte[] bytes) {
    int sound = 0;
    int stray = 0;
    for (int at = 0; at < bytes.length; at++) {
      if (bytes[at] < 0) {
        int length = sequence(bytes, at, bytes.length);
        if (length == 0) {
          stray++;
        } else {
          sound++;
          at += length - 1;
        }
      }
    }
    return new Counts(sound, stray);
  }

  /** Reads a byte that is not UTF-8 as Latin-1. */
  static String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, UTF_8);
    if (text.indexOf(Encoding.UNREADABLE) < 0) {
      return text;
    }
    StringBuilder mixed = new StringBuilder();
    for (int at = from; at < to; ) {
      int length = bytes[at] < 0 ? sequence(bytes, at, to) : 1;
      mixed.append(
          new String(bytes, at, Math.max(1, length), length == 0 ? Encoding.WINDOWS : UTF_8));
      at += Math.max(1, length);
    }
    return mixed.toString();
  }

  private static int sequence(byte[] bytes, int at, int to) {
    int lead = bytes[at] & 0xff;
    int length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    for (int i = 1; i < length; i++) {
      if (at + i >= to || (bytes[at + i] & 0xc0) != 0x80) {
        return 0;
      }
    }
    return length;
  }
}
