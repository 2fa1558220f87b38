package org.stemma.read.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;
import org.stemma.read.text.Encoding;
import org.stemma.read.text.Lines;
import org.stemma.source.FileFormat;
import org.stemma.source.Reading;

/** Aleph sequential: a line such as {@code 000000012 24510 L $$aTitle} for each field. */
@Internal
public record AlephFormat(MarcOptions options) implements FileFormat {
  private static final Pattern SIGN = Pattern.compile("\\d{9} \\w{3}.. \\w ");
  private static final Pattern LINE = Pattern.compile("(?s)(\\d{9}) (...)(..) \\w(?: (.*))?");
  private static final Pattern NUMBER = Pattern.compile("\\d{9}(?= )");

  @Override
  public String name() {
    return "aleph";
  }

  @Override
  public boolean recognises(byte[] head) {
    return Lines.mostlyStartWith(SIGN, head);
  }

  @Override
  public void read(InputStream in, String file, Consumer<Reading> sink) throws IOException {
    FileReadings readings = new FileReadings(file, options, sink);
    LineRecord record =
        new LineRecord(
            readings, (raw, draft) -> parse(readings.decode(raw, Encoding.UTF8, draft), draft));
    Lines lines = new Lines(in);
    String current = "";
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      // A line with no number may belong to either neighbour, so it is rejected on its own.
      Matcher number = NUMBER.matcher(line);
      if (!number.lookingAt()) {
        readings.reject(
            "line " + lines.number(),
            "a line does not start with a system number",
            line.getBytes(ISO_8859_1));
        continue;
      }
      if (!number.group().equals(current)) {
        record.end();
        current = number.group();
      }
      record.add(line, lines.number());
    }
    record.end();
  }

  private static void parse(String text, RecordBuilder draft) throws BadRecord {
    String[] lines = text.split("\n");
    for (int i = 0; i < lines.length; ) {
      Matcher line = LINE.matcher(lines[i++]);
      if (!line.matches()) {
        throw new BadRecord("a line has no tag, indicators and script code");
      }
      draft.identifiedAs(line.group(1));
      String tag = line.group(2);
      StringBuilder value = new StringBuilder(requireNonNullElse(line.group(4), ""));
      // Aleph breaks a long field: $$9^ goes on with a new subfield, $$9^^ within the last one.
      while (i < lines.length && lines[i].startsWith(tag, 10) && lines[i].startsWith("$$9^", 18)) {
        value.append(lines[i++].substring(22).replaceFirst("^\\^\\$\\$.", " "));
      }
      add(tag, line.group(3), value.toString(), draft);
    }
    if (lines.length == 1 && !lines[0].startsWith("DEL", 10)) {
      throw new BadRecord("it has only one line");
    }
  }

  private static void add(String tag, String indicators, String value, RecordBuilder draft)
      throws BadRecord {
    if (tag.equals("DEL")
        ? !value.equalsIgnoreCase("$$aN")
        : tag.equals("STA") && value.equalsIgnoreCase("$$aDELETED")) {
      draft.markDeleted();
    }
    if (tag.equals("LDR")) {
      draft.leader(value);
    } else if (!value.contains("$$")
        && (tag.startsWith("00") || !Character.isDigit(tag.charAt(0)))) {
      draft.control(tag, value.replace('^', ' '));
    } else {
      // In "US$$$b", the first dollar sign is text.
      draft.field(
          tag, indicators + value.replaceAll("\\$\\$(?!\\$)", String.valueOf(Iso2709.SUBFIELD)));
    }
  }
}
