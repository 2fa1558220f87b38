package org.stemma.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.StoredMarc;
import org.stemma.read.Inputs;
import org.stemma.read.ReadOptions;
import org.stemma.source.Reading;
import org.stemma.source.SourceRecord;

/** Records for tests, written as .mrk text. A record with no =LDR line is a book. */
public final class Mrk {
  private Mrk() {}

  /** Every reading of the text, in order. */
  public static List<Reading> readings(String text) {
    List<Reading> readings = new ArrayList<>();
    new Inputs(ReadOptions.of("mrk", null, null, null), List.of())
        .read(new ByteArrayInputStream(text.getBytes(UTF_8)), "test.mrk", readings::add);
    return readings;
  }

  /** The one record of the text. */
  public static Reading.Taken taken(String text) {
    List<Reading> readings = readings(text);
    if (readings.size() == 1 && readings.get(0) instanceof Reading.Taken taken) {
      return taken;
    }
    throw new IllegalArgumentException("Expected one sound record, but read " + readings);
  }

  public static SourceRecord source(String text) {
    return taken(text).record();
  }

  public static MarcRecord record(String text) {
    return StoredMarc.decode(source(text).content());
  }
}
