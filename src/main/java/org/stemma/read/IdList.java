package org.stemma.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.read.text.Encoding;
import org.stemma.read.text.Lines;
import org.stemma.source.FileFormat;
import org.stemma.source.Position;
import org.stemma.source.Reading;

/** A list of records to delete: an id on each line, perhaps with its agency, as in "(OCoLC)123". */
public final class IdList implements FileFormat {
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)001|(record|bib|control|system)?[ _]?(ids?|identifier|number)|biblionumber|record");
  private static final Pattern ENTRY =
      Pattern.compile("(?:\\(([^()]+)\\)\\s*)?([^\\p{Cntrl}]{1,500})");

  private IdList() {}

  /** Gives a deletion for each id in the file. */
  public static void read(Path file, Consumer<Reading> sink) {
    inputs().read(file, sink);
  }

  /** Gives a deletion for each id in the stream. */
  public static void readFrom(InputStream in, String name, Consumer<Reading> sink) {
    inputs().read(in, name, sink);
  }

  private static Inputs inputs() {
    return new Inputs(new ReadOptions("ids", null, null, null), List.of(new IdList()));
  }

  @Override
  public String name() {
    return "ids";
  }

  @Override
  public boolean recognises(byte[] head) {
    return false;
  }

  @Override
  public void read(InputStream in, String file, Consumer<Reading> sink) throws IOException {
    Lines lines = new Lines(in);
    long count = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      byte[] raw = line.getBytes(ISO_8859_1);
      String id =
          Normalizer.normalize(Encoding.UTF8.decode(raw), Normalizer.Form.NFC)
              .replaceAll("^[\\h\"]++|(?<![\\h\",;])[\\h\",;]++$", "");
      if (id.isEmpty()
          || id.startsWith("#")
          || (count == 0 && !id.equals("001") && HEADING.matcher(id).matches())) {
        continue;
      }
      Position position = new Position(file, ++count, "line " + lines.number());
      Matcher entry = ENTRY.matcher(id);
      sink.accept(
          entry.matches()
              ? new Reading.Deleted(position, null, entry.group(1), entry.group(2))
              : new Reading.Rejected(position, "the line is not one record id", raw));
    }
  }
}
