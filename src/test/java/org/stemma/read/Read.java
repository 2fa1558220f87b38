package org.stemma.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.StoredMarc;
import org.stemma.source.Reading;

/** The readings of some bytes, sorted by what became of them. */
record Read(List<Reading> all) {
  static Read of(byte[] bytes, ReadOptions options) {
    List<Reading> readings = new ArrayList<>();
    new Inputs(options, List.of()).read(new ByteArrayInputStream(bytes), "input", readings::add);
    return new Read(readings);
  }

  static Read of(byte[] bytes) {
    return of(bytes, ReadOptions.DEFAULTS);
  }

  static Read of(String text) {
    return of(text.getBytes(UTF_8));
  }

  static Read of(Path path) {
    List<Reading> readings = new ArrayList<>();
    new Inputs(ReadOptions.DEFAULTS, List.of()).read(path, readings::add);
    return new Read(readings);
  }

  <T extends Reading> List<T> only(Class<T> type) {
    return all.stream().filter(type::isInstance).map(type::cast).toList();
  }

  List<Reading.Taken> taken() {
    return only(Reading.Taken.class);
  }

  List<String> ids() {
    return taken().stream().map(Reading.Taken::id).toList();
  }

  List<String> deleted() {
    return only(Reading.Deleted.class).stream().map(Reading.Deleted::id).toList();
  }

  List<String> causes() {
    return only(Reading.Rejected.class).stream().map(Reading.Rejected::cause).toList();
  }

  List<String> remarks() {
    return only(Reading.Remark.class).stream().map(Reading.Remark::text).toList();
  }

  List<String> repairs() {
    return taken().stream().flatMap(taken -> taken.repairs().stream()).toList();
  }

  List<MarcRecord> records() {
    return taken().stream().map(taken -> StoredMarc.decode(taken.record().content())).toList();
  }

  List<String> titles() {
    return records().stream().map(record -> record.first("245").orElseThrow().first('a')).toList();
  }

  String mrk() {
    return records().stream().map(MrkWriter::text).collect(joining("\n"));
  }
}
