package org.stemma.benchmark;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.StoredMarc;
import org.stemma.marc.Subfield;
import org.stemma.model.StemmaException;
import org.stemma.read.Inputs;
import org.stemma.read.ReadOptions;
import org.stemma.source.Reading;
import org.stemma.source.RecordKind;
import org.stemma.source.Syntax;

/** What synthetic records are made of: a sample of real records, and their words and names. */
final class Material {
  private static final int MOST_RECORDS = 100_000;
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}]*");
  private static final Pattern NAME = Pattern.compile("(\\p{L}[\\p{L}' -]+), (\\p{L}{2,}).*");

  private final List<byte[]> records = new ArrayList<>();
  // With repeats, so that a word is drawn as often as it occurs.
  private final List<String> titleWords = new ArrayList<>();
  private final List<String> publishers = new ArrayList<>(List.of("[publisher not identified],"));
  private final List<String> surnames;
  private final List<String> forenames;
  private int seen;

  Material(List<Path> files, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    read(files, content -> sample(content, random));
    SortedSet<String> last = new TreeSet<>();
    SortedSet<String> first = new TreeSet<>();
    Map<String, String> words = new HashMap<>();
    for (byte[] content : records) {
      MarcRecord record = StoredMarc.decode(content);
      record
          .all("245")
          .forEach(
              title ->
                  words(title)
                      .forEach(word -> titleWords.add(words.computeIfAbsent(word, w -> w))));
      record.all("260", "264").forEach(imprint -> publishers.addAll(imprint.all("b")));
      for (Field person : record.all("100", "700")) {
        Matcher name = NAME.matcher(person.first('a'));
        if (name.matches()) {
          last.add(name.group(1));
          first.add(name.group(2));
        }
      }
    }
    if (titleWords.isEmpty() || last.isEmpty()) {
      throw new StemmaException(
          "The files hold no MARC 21 records with titles and personal names.");
    }
    surnames = List.copyOf(last);
    forenames = List.copyOf(first);
  }

  /** Gives each bibliographic MARC 21 record of the files, in its stored form. */
  static void read(List<Path> files, Consumer<byte[]> sink) {
    Inputs inputs = new Inputs(ReadOptions.DEFAULTS, List.of());
    for (Path file : files) {
      inputs.read(
          file,
          reading -> {
            if (reading instanceof Reading.Taken taken
                && taken.kind() == RecordKind.BIBLIOGRAPHIC
                && taken.record().syntax() == Syntax.MARC21) {
              sink.accept(taken.record().content());
            }
          });
    }
  }

  /** The words of a title or a name. */
  static List<String> words(Field field) {
    String text = String.join(" ", field.all("ab")).toLowerCase(Locale.ROOT);
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  private void sample(byte[] content, SplittableRandom random) {
    int place = random.nextInt(++seen);
    if (records.size() < MOST_RECORDS) {
      records.add(content);
    } else if (place < MOST_RECORDS) {
      records.set(place, content);
    }
  }

  MarcRecord record(SplittableRandom random) {
    return StoredMarc.decode(pick(records, random));
  }

  String title(SplittableRandom random) {
    String words =
        Stream.generate(() -> pick(titleWords, random))
            .limit(random.nextInt(3, 9))
            .collect(joining(" "));
    int second = words.offsetByCodePoints(0, 1);
    return words.substring(0, second).toUpperCase(Locale.ROOT) + words.substring(second);
  }

  String publisher(SplittableRandom random) {
    return pick(publishers, random);
  }

  Person person(SplittableRandom random) {
    return new Person(pick(surnames, random), pick(forenames, random), random.nextInt(1750, 1975));
  }

  static <T> T pick(List<T> choices, SplittableRandom random) {
    return choices.get(random.nextInt(choices.size()));
  }

  record Person(String surname, String forename, int born) {
    List<Subfield> heading() {
      return List.of(
          new Subfield('a', surname + ", " + forename + ","), new Subfield('d', born + "-"));
    }

    String name() {
      return forename + " " + surname;
    }
  }
}
