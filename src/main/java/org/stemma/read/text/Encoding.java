package org.stemma.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import org.marc4j.converter.impl.Iso5426ToUnicode;
import org.stemma.annotation.Internal;
import org.stemma.model.StemmaException;

/** A way from bytes to text. What it has no character for becomes U+FFFD. */
@Internal
public record Encoding(String name, Encoding.Decoder decoder) {
  static final char UNREADABLE = '\ufffd';
  static final Charset WINDOWS = Charset.forName("windows-1252");
  public static final Encoding UTF8 = new Encoding("UTF-8", Utf8::decode);
  public static final Encoding LATIN1 = new Encoding("Latin-1", of(WINDOWS).decoder());
  public static final Encoding MARC8 = new Encoding("MARC-8", Marc8::decode);
  public static final Encoding ISO5426 = new Encoding("ISO 5426", Encoding::iso5426);

  public interface Decoder {
    String decode(byte[] bytes, int from, int to);
  }

  public String decode(byte[] bytes) {
    return decoder.decode(bytes, 0, bytes.length);
  }

  public static Encoding named(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new StemmaException(
                    "Unknown encoding \""
                        + name
                        + "\": use a name such as utf-8, marc-8, iso-5426, latin-1 or windows-1251."));
  }

  public static Optional<Encoding> find(String name) {
    return switch (name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "")) {
      case "utf8" -> Optional.of(UTF8);
      case "marc8", "ansel" -> Optional.of(MARC8);
      case "iso5426" -> Optional.of(ISO5426);
      case "latin1", "iso88591", "windows1252", "cp1252" -> Optional.of(LATIN1);
      default ->
          name.matches("\\w[\\w.:-]*") && name.charAt(0) != '_' && Charset.isSupported(name)
              ? Optional.of(of(Charset.forName(name)))
              : Optional.empty();
    };
  }

  private static Encoding of(Charset charset) {
    return new Encoding(
        charset.name(), (bytes, from, to) -> new String(bytes, from, to - from, charset));
  }

  private static String iso5426(byte[] bytes, int from, int to) {
    // The converter looks one character past a diacritic.
    String padded = new String(bytes, from, to - from, ISO_8859_1) + "\0";
    return new Iso5426ToUnicode().convert(padded.toCharArray()).replace("\0", "");
  }
}
