package org.stemma.benchmark;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import org.stemma.marc.Field;
import org.stemma.marc.MarcRecord;
import org.stemma.marc.Subfield;
import org.stemma.text.Languages;

/** Writes one made-up edition, on the pattern of a real record. */
final class SyntheticRecord {
  static final List<String> LANGUAGES = List.of("eng", "fre", "spa", "ger", "nor", "ita");
  static final List<String> BRANCHES =
      List.of("Central", "Harbour", "Hillside", "Market", "Meadow", "Riverside");

  /** Class numbers, description, series, notes, subjects and links: nothing that names a work. */
  private static final Set<String> KEPT =
      Set.of(
          "043 050 082 086 300 336 337 338 490 500 504 520 521 600 610 611 648 650 651 655 830 856"
              .split(" "));

  private static final double SHARE_TRANSLATED = 0.15;
  private static final double SHARE_ON_LOAN = 0.25;

  private final int number;
  private final SyntheticCatalogue.Original work;
  private final Material material;
  private final SplittableRandom random;
  private final List<Field> fields = new ArrayList<>();

  SyntheticRecord(
      int number, SyntheticCatalogue.Original work, Material material, SplittableRandom random) {
    this.number = number;
    this.work = work;
    this.material = material;
    this.random = random;
  }

  MarcRecord edition(Material.Person translator) {
    fields.add(Field.data("100", '1', ' ', work.author().heading()));
    String language =
        random.nextDouble() < SHARE_TRANSLATED
            ? Material.pick(LANGUAGES, random)
            : originalLanguage();
    if (language.equals(originalLanguage())) {
      add("245", "10", "a" + work.title() + " /", "c" + work.author().name() + ".");
    } else {
      add("041", "1 ", "a" + language, "h" + originalLanguage());
      add("240", "10", "a" + work.title() + ".", "l" + Languages.name(language, Locale.ENGLISH));
      add(
          "245",
          "10",
          "a" + material.title(random) + " /",
          "c" + work.author().name() + " ; translated by " + translator.name() + ".");
      addPerson(translator, ' ', new Subfield('4', "trl"));
    }
    return complete(language);
  }

  MarcRecord collection(List<SyntheticCatalogue.Original> contents) {
    add("245", "00", "a" + material.title(random) + " :", "ban anthology.");
    contents.forEach(part -> addPerson(part.author(), '2', new Subfield('t', part.title() + ".")));
    return complete(originalLanguage());
  }

  private MarcRecord complete(String language) {
    int year = random.nextInt(work.author().born() + 20, 2026);
    // One edition in twenty is an audiobook, one an e-book, and one in large print.
    int carrier = random.nextInt(20);
    char form = carrier == 1 ? 'o' : carrier == 2 ? 'd' : ' ';
    fields.add(Field.control("001", "synthetic-" + number));
    fields.add(
        Field.control(
            "008",
            "240101s" + year + "    xx " + "     " + form + "     000 0 " + language + " d"));
    String publisher = material.publisher(random);
    add("264", " 1", "b" + publisher, "c" + year + ".");
    for (Field field : work.model().fields()) {
      boolean describesAnotherCarrier = carrier < 3 && field.tag().startsWith("3");
      if (KEPT.contains(field.tag())
          && !field.has('t')
          && !field.has('6')
          && !describesAnotherCarrier) {
        fields.add(field);
      }
    }
    fields.sort(comparing(Field::tag));
    for (int copy = form == 'o' ? 0 : random.nextInt(1, 4); copy > 0; copy--) {
      String barcode = "p39" + number + "0" + copy;
      add(
          "852",
          "8 ",
          "b" + Material.pick(BRANCHES, random),
          "hS " + work.number() + " " + year,
          barcode);
      add("876", "  ", barcode, random.nextDouble() < SHARE_ON_LOAN ? "jOn loan" : "jAvailable");
    }
    return new MarcRecord("00000n" + (carrier == 0 ? 'i' : 'a') + "m a2200000 i 4500", fields);
  }

  private String originalLanguage() {
    String fixed = work.model().control("008");
    return fixed.length() >= 38 && Character.isLetter(fixed.charAt(35))
        ? fixed.substring(35, 38)
        : "eng";
  }

  private void addPerson(Material.Person person, char indicator, Subfield last) {
    List<Subfield> subfields = new ArrayList<>(person.heading());
    subfields.add(last);
    fields.add(Field.data("700", '1', indicator, subfields));
  }

  /** Each subfield is its code followed by its text. */
  private void add(String tag, String indicators, String... subfields) {
    fields.add(
        Field.data(
            tag,
            indicators.charAt(0),
            indicators.charAt(1),
            Arrays.stream(subfields)
                .map(text -> new Subfield(text.charAt(0), text.substring(1)))
                .toList()));
  }
}
