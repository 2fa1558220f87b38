package org.stemma.read.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;
import org.stemma.source.FileFormat;
import org.stemma.source.Reading;

/** MARCXML and MarcXchange, alone or inside any envelope, such as an OAI-PMH or SRU response. */
@Internal
public record XmlFormat(MarcOptions options) implements FileFormat {
  private static final Pattern SIGN =
      Pattern.compile(
          "<([\\w.-]{1,40}:)?(leader>[\\d ]{5}[a-z]|(control|data)field\\s[^<>]{0,99}tag\\s*=|(OAI-PMH|searchRetrieveResponse)[\\s>])|<([\\w.-]{1,40}:)?collection(\\s*/?>|\\s[^<>]{0,999}(MARC21/slim|marcxchange))");

  @Override
  public String name() {
    return "marcxml";
  }

  @Override
  public boolean recognises(byte[] head) {
    return SIGN.matcher(new String(head, ISO_8859_1)).find();
  }

  @Override
  public void read(InputStream in, String file, Consumer<Reading> sink) throws IOException {
    new XmlDocument(in, new FileReadings(file, options, sink), 0).read();
  }
}
