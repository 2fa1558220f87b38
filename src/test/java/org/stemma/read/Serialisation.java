package org.stemma.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;

/** Each way of writing MARC, as a file whose records' places are known. */
enum Serialisation {
  MARC("", "", ""),
  MARCXML(
      "<?xml version=\"1.0\"?>\n<collection xmlns=\"http://www.loc.gov/MARC21/slim\">\n",
      "\n",
      "\n</collection>"),
  JSON("[", ",\n", "]"),
  JSON_LINES("", "\n", "\n"),
  MRK("", "\n", ""),
  ALEPH("", "", "");

  private final String head;
  private final String between;
  private final String tail;

  Serialisation(String head, String between, String tail) {
    this.head = head;
    this.between = between;
    this.tail = tail;
  }

  ReadOptions forced() {
    return ReadOptions.of(name().split("_")[0], null, null, null);
  }

  byte[] file(List<MarcRecord> records) {
    return records.stream().map(this::text).collect(joining(between, head, tail)).getBytes(UTF_8);
  }

  /** The index of the first byte of a record. */
  int start(List<MarcRecord> records, int index) {
    return index == 0 ? head.length() : end(records, index - 1) + between.length();
  }

  int end(List<MarcRecord> records, int index) {
    return file(records.subList(0, index + 1)).length - tail.length();
  }

  String text(MarcRecord record) {
    return switch (this) {
      case MARC -> new String(written(Iso2709Writer::new, List.of(record)), UTF_8);
      case MARCXML ->
          new String(written(MarcXmlWriter::new, List.of(record)), UTF_8).lines().toList().get(2);
      case JSON, JSON_LINES -> json(record);
      case MRK -> MrkWriter.text(record);
      case ALEPH -> aleph(record);
    };
  }

  interface Opener {
    MarcWriter open(OutputStream out) throws IOException;
  }

  static byte[] written(Opener opener, List<MarcRecord> records) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (MarcWriter writer = opener.open(out)) {
      for (MarcRecord record : records) {
        writer.write(record);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static String json(MarcRecord record) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("leader", record.leader());
    ArrayNode fields = json.putArray("fields");
    for (Field field : record.fields()) {
      if (field.isControl()) {
        fields.addObject().put(field.tag(), field.value());
      } else {
        ArrayNode subfields =
            fields
                .addObject()
                .putObject(field.tag())
                .put("ind1", "" + field.ind1())
                .put("ind2", "" + field.ind2())
                .putArray("subfields");
        field.subfields().forEach(s -> subfields.addObject().put("" + s.code(), s.value()));
      }
    }
    return json.toString();
  }

  private static String aleph(MarcRecord record) {
    String number =
        String.format(
            Locale.ROOT, "%09d ", Math.floorMod(record.control("001").hashCode(), 1_000_000) * 111);
    return number
        + "LDR   L "
        + record.leader().replace(' ', '^')
        + "\n"
        + record.fields().stream()
            .map(
                f ->
                    number
                        + f.tag()
                        + f.ind1()
                        + f.ind2()
                        + " L "
                        + f.value().replace(' ', '^')
                        + f.subfields().stream()
                            .map(s -> "$$" + s.code() + s.value())
                            .collect(joining())
                        + "\n")
            .collect(joining());
  }
}
