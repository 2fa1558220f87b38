package org.stemma.web.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.stemma.annotation.Internal;

/** Makes and compares the random values that cookies and forms carry. */
@Internal
public final class Secrets {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final Pattern FORM = Pattern.compile("[\\w-]{43}");

  private Secrets() {}

  /** 256 random bits, fit for a cookie or a form. */
  public static String random() {
    byte[] bytes = new byte[32];
    RANDOM.nextBytes(bytes);
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  /** Whether {@link #random} could have made the text. */
  public static boolean isWellFormed(String text) {
    return FORM.matcher(text).matches();
  }

  /** Compares in a time that does not reveal how much of a guess was right. */
  public static boolean same(String secret, String given) {
    return MessageDigest.isEqual(secret.getBytes(UTF_8), given.getBytes(UTF_8));
  }

  /** An HMAC-SHA-256, from which neither the key nor the text can be recovered. */
  public static String sign(String key, String text) {
    return new HmacUtils(HmacAlgorithms.HMAC_SHA_256, key).hmacHex(text);
  }
}
