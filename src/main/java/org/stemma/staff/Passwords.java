package org.stemma.staff;

import static java.util.stream.Collectors.joining;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Base64;
import java.util.stream.Stream;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** Salted, slow hashes. Each names its own cost, so that the cost can rise in a later release. */
final class Passwords {
  private static final String SCHEME = "pbkdf2-sha256";

  /** As OWASP's Password Storage Cheat Sheet advises. */
  private static final int ITERATIONS = 600_000;

  private static final int SALT_BYTES = 16;
  private static final int HASH_BITS = 256;

  /** Without the characters that are mistaken for one another. */
  private static final String LEGIBLE = "abcdefghjkmnpqrstuvwxyz23456789";

  private static final SecureRandom RANDOM = new SecureRandom();

  /** Takes as long to check as a real hash, and matches no password. */
  static final String NONE = format(new byte[SALT_BYTES], new byte[0]);

  private Passwords() {}

  static String hash(String password) {
    byte[] salt = new byte[SALT_BYTES];
    RANDOM.nextBytes(salt);
    return format(salt, derive(password, salt, ITERATIONS));
  }

  static boolean matches(String password, String hash) {
    String[] parts = hash.split("\\$", -1);
    Base64.Decoder base64 = Base64.getDecoder();
    return parts.length == 4
        && parts[0].equals(SCHEME)
        && MessageDigest.isEqual(
            derive(password, base64.decode(parts[2]), Integer.parseInt(parts[1])),
            base64.decode(parts[3]));
  }

  /** Four groups of five characters: 99 bits. */
  static String generate() {
    return Stream.generate(
            () ->
                RANDOM
                    .ints(5, 0, LEGIBLE.length())
                    .mapToObj(i -> LEGIBLE.substring(i, i + 1))
                    .collect(joining()))
        .limit(4)
        .collect(joining("-"));
  }

  private static String format(byte[] salt, byte[] hash) {
    Base64.Encoder base64 = Base64.getEncoder();
    return String.join(
        "$",
        SCHEME,
        Integer.toString(ITERATIONS),
        base64.encodeToString(salt),
        base64.encodeToString(hash));
  }

  private static byte[] derive(String password, byte[] salt, int iterations) {
    // A terminal and a browser may compose the same accented letter differently.
    char[] normal = Normalizer.normalize(password, Normalizer.Form.NFKC).toCharArray();
    try {
      return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
          .generateSecret(new PBEKeySpec(normal, salt, iterations, HASH_BITS))
          .getEncoded();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java runtime has PBKDF2", e);
    }
  }
}
