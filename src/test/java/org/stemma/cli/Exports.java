package org.stemma.cli;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemma.marc.StoredMarc;
import org.stemma.read.Iso2709Writer;
import org.stemma.read.MarcWriter;
import org.stemma.source.Reading;
import org.stemma.testing.Mrk;
import org.stemma.testing.TestLibrary;

/** What a library system might export, and what Stemma then holds. */
final class Exports {
  private static final String[] SYLLABLES = {
    "ba", "de", "fi", "go", "ku", "la", "me", "ni", "po", "ru", "sa", "te"
  };

  private Exports() {}

  static String book(String id, String title, String... fields) {
    return record(
        "nam",
        id,
        Stream.concat(Stream.of("=245  10$a" + title), Stream.of(fields)).toArray(String[]::new));
  }

  /** The codes are those of leader/05-07. */
  static String record(String codes, String id, String... fields) {
    return "=LDR  00000"
        + codes
        + " a2200000 a 4500\n=001  "
        + id
        + "\n"
        + Stream.of(fields).map(field -> field + "\n").collect(joining())
        + "\n";
  }

  static String copy(String barcode) {
    return "=952  \\\\$aMAIN$bMAIN$oFIC HAM$yBK$p" + barcode;
  }

  /** Records b0, b1, ..., of which every fourth is another edition of the one before. */
  static String shelf(int size) {
    return IntStream.range(0, size)
        .mapToObj(
            n -> {
              int work = n % 4 == 3 ? n - 1 : n;
              return book(
                  "b" + n,
                  "The " + word(work) + " of " + word(work * 7 + 1),
                  "=100  1\\$a" + word(work / 8) + ", Anna.",
                  "=260  \\\\$c" + (1900 + n % 100),
                  "=500  \\\\$a" + (word(n) + " ").repeat(60),
                  copy("c" + n));
            })
        .collect(joining());
  }

  private static String word(int number) {
    return IntStream.of(1, 12, 144, 1728)
        .mapToObj(place -> SYLLABLES[number / place % 12])
        .collect(joining());
  }

  static byte[] binary(String mrk) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MarcWriter writer = new Iso2709Writer(bytes)) {
      for (Reading reading : Mrk.readings(mrk)) {
        writer.write(StoredMarc.decode(((Reading.Taken) reading).record().content()));
      }
    }
    return bytes.toByteArray();
  }

  /** What a command that must succeed prints. */
  static String output(TestLibrary library, Object... arguments) {
    Commands.Result result = library.run(arguments);
    assertThat(result.status()).as(result.out() + result.err()).isZero();
    return result.out();
  }

  static String clusters(TestLibrary library, Object... more) {
    return output(
        library,
        Stream.concat(Stream.of("export", "--format", "clusters"), Stream.of(more)).toArray());
  }

  /** The records of each work and of each version, whatever their ids. */
  static Set<String> groups(TestLibrary library) {
    Map<String, TreeSet<String>> groups = new HashMap<>();
    clusters(library)
        .lines()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .forEach(
            cells ->
                Stream.of(cells[2], cells[3])
                    .forEach(
                        id -> groups.computeIfAbsent(id, unused -> new TreeSet<>()).add(cells[1])));
    return groups.entrySet().stream()
        .map(group -> group.getKey().charAt(0) + "" + group.getValue())
        .collect(toSet());
  }
}
