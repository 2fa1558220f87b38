package org.stemma.web.staff;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;

/** A few records that leave staff something to decide. */
final class Shelf {
  private static final String IBSEN = "Ibsen, Henrik,$d1828-1906.";
  private static final String BJORNSON = "Bjørnson, Bjørnstjerne,$d1832-1910.";

  private Shelf() {}

  /** The extent is all that differs from one load to the next. */
  static String records(int pages) {
    String doll = "=240  10$aEt dukkehjem.$lEnglish\n=041  1\\$aeng$hnor\n";
    return Stream.of(
            book("doll-1", IBSEN, "Et dukkehjem", "nor", 1879, ""),
            book("doll-2", IBSEN, "A doll's house", "eng", 1889, doll),
            book("doll-3", IBSEN, "A doll's house", "eng", 1965, doll),
            book("nora", IBSEN, "Nora oder ein Puppenheim", "ger", 1880, ""),
            book("brand", IBSEN, "Brand", "nor", 1866, ""),
            book("catiline", IBSEN, "Catilina", "nor", 1850, ""),
            book("duck-1", IBSEN, "Vildanden", "nor", 1884, ""),
            book("duck-2", IBSEN, "Vildanden", "nor", 1950, ""),
            book("duck-3", IBSEN, "Familien Ekdal", "nor", 1890, "=240  10$aVildanden.\n"),
            book("duck-4", IBSEN, "Familien Ekdal", "nor", 1961, ""),
            book("bjarme", "Bjarme, Brynjolf.", "Catilina", "nor", 1850, ""),
            book(
                "arne",
                BJORNSON,
                "Arne",
                "nor",
                1859,
                "=700  1\\$iInspired by (work):$aWergeland, Henrik.$tSkabelsen.\n"),
            book(
                "gauntlet",
                BJORNSON,
                "En hanske",
                "nor",
                1883,
                "=600  10$a" + IBSEN + "$tBrand.\n"),
            book(
                "dumas-1",
                "Dumas, Alexandre,$d1802-1870.",
                "Les trois mousquetaires",
                "fre",
                1844,
                ""),
            book(
                "dumas-2",
                "Dumas, Alexandre,$d1824-1895.",
                "La dame aux camélias",
                "fre",
                1848,
                ""),
            book("dumas-3", "Dumas, Alexandre.", "La tulipe noire", "fre", 1850, ""),
            book("water-1", "Harbour Board.", "Annual report", "eng", 1990, ""),
            book("water-2", "Harbour Board.", "Annual report", "eng", 1991, ""),
            book("walden-1", "Thoreau, Henry David,$d1817-1862.", "Journal", "eng", 1906, ""),
            book(
                "walden-2",
                "Thoreau, Henry David,$d1817-1862.",
                "Journal :$bthe Concord years",
                "eng",
                1981,
                ""))
        .map(record -> record + "=300  \\\\$a" + pages + " p.\n")
        .collect(joining("\n"));
  }

  static String book(
      String id, String author, String title, String language, int year, String more) {
    return """
        =LDR  00000nam\\a2200000\\a\\4500
        =001  %s
        =008  240115s%d\\\\\\\\xx\\\\\\\\\\\\\\\\\\\\\\\\000\\0\\%s\\d
        =%s  1\\$a%s
        =245  10$a%s
        =260  \\\\$c%d
        %s"""
        .formatted(
            id, year, language, author.contains(",") ? "100" : "110", author, title, year, more);
  }
}
