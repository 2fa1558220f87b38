package org.stemma.read.marc;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.annotation.Internal;
import org.stemma.read.text.Encoding;
import org.stemma.read.text.Lines;
import org.stemma.source.FileFormat;
import org.stemma.source.Reading;

/** MarcEdit's and MARCMaker's text: a line such as {@code =245 10$aTitle} for each field. */
@Internal
public record MrkFormat(MarcOptions options) implements FileFormat {
  private static final Pattern SIGN = Pattern.compile("[ \t]*=\\w{3}[ \t]");
  private static final Pattern FIELD = Pattern.compile("(?s)[ \t]*=(\\w[\\w ]\\w)(?:\t|  ?|$)(.*)");
  private static final Pattern LEADER = Pattern.compile("[ \t]*=(LDR|000)");

  @Override
  public String name() {
    return "mrk";
  }

  @Override
  public boolean recognises(byte[] head) {
    return Lines.mostlyStartWith(SIGN, head);
  }

  @Override
  public void read(InputStream in, String file, Consumer<Reading> sink) throws IOException {
    FileReadings readings = new FileReadings(file, options, sink);
    LineRecord record = new LineRecord(readings, (raw, draft) -> parse(raw, draft, readings));
    Lines lines = new Lines(in);
    boolean gap = false;
    boolean hasLeader = false;
    boolean hasNumber = false;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.isBlank()) {
        gap = true;
      } else if (!line.startsWith("#")) {
        boolean leader = LEADER.matcher(line).lookingAt();
        boolean number = line.startsWith("=001");
        // A blank line before an ordinary field of a record with a leader is only spacing.
        boolean continues = hasLeader && FIELD.matcher(line).matches() && !(number && hasNumber);
        if (leader ? hasLeader || gap || !hasNumber : gap && !continues) {
          record.end();
          hasLeader = false;
          hasNumber = false;
        }
        hasLeader |= leader;
        hasNumber |= number;
        gap = false;
        record.add(line, lines.number());
      }
    }
    record.end();
  }

  private static void parse(byte[] raw, RecordBuilder draft, FileReadings readings)
      throws BadRecord {
    List<String> lines = new ArrayList<>();
    StringBuilder current = new StringBuilder();
    for (String line : readings.decode(raw, Encoding.UTF8, draft).split("\n")) {
      if (FIELD.matcher(line).matches()) {
        lines.add(current.toString());
        current = new StringBuilder(line);
      } else if (current.isEmpty() || line.startsWith("=") || line.matches(".?\\w{3}  ..\\$.*")) {
        throw new BadRecord("a line does not start with = and a tag");
      } else {
        draft.repaired("joined a field that was broken over lines");
        current.append(current.charAt(current.length() - 1) == ' ' ? "" : " ").append(line.strip());
      }
    }
    lines.add(current.toString());
    for (String line : lines) {
      Matcher field = FIELD.matcher(line);
      if (field.matches()) {
        add(field.group(1), field.group(2), draft);
      }
    }
  }

  private static void add(String tag, String content, RecordBuilder draft) throws BadRecord {
    if (tag.equals("LDR") || tag.equals("000")) {
      draft.leader(content.length() > Iso2709.LEADER ? content.stripTrailing() : content);
    } else if (tag.startsWith("00") && content.indexOf('$') != 2) {
      draft.control(tag, Mnemonics.expand(content.replace('\\', ' ')));
    } else {
      draft.field(tag, Mnemonics.expand(content.replace('$', Iso2709.SUBFIELD)));
    }
  }
}
