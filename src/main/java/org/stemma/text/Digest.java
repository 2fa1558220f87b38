package org.stemma.text;

import static java.nio.charset.StandardCharsets.UTF_8;

/** A 64-bit digest, the same on every machine and in every release: stores keep these. */
public final class Digest {
  private Digest() {}

  public static long of(byte[] bytes) {
    return org.apache.commons.codec.digest.MurmurHash3.hash128x64(bytes)[0];
  }

  public static long of(String text) {
    return of(text.getBytes(UTF_8));
  }
}
