package org.stemma.benchmark;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.stemma.index.Facet;
import org.stemma.index.FacetTerms;
import org.stemma.marc.MarcRecord;
import org.stemma.search.DateFacet;
import org.stemma.search.SearchState;
import org.stemma.search.YearRange;

/** An endless, seeded mix of searches, drawn from a catalogue's own records. None comes twice. */
final class SearchMix {
  private static final int MOST_TRIES = 100;
  private static final int SHORTEST_WORD = 3;
  private static final List<String> FORMATS = List.of("book", "ebook", "audiobook", "large-print");

  private final SyntheticCatalogue catalogue;
  private final SplittableRandom random;
  private final Set<Integer> seen = new HashSet<>();

  SearchMix(SyntheticCatalogue catalogue, long seed) {
    this.catalogue = catalogue;
    random = new SplittableRandom(seed);
  }

  /** Only a catalogue too small to give new searches repeats one. */
  synchronized SearchState next() {
    SearchState search = draw();
    for (int tries = 0; !seen.add(search.queryString().hashCode()) && tries < MOST_TRIES; tries++) {
      search = draw();
    }
    return search;
  }

  /** The first letters of a title or a name. */
  synchronized String typed() {
    MarcRecord record = catalogue.record(random.nextInt(catalogue.size()));
    String text = String.join(" ", Material.words(Material.pick(record.all("100", "245"), random)));
    return text.substring(0, Math.min(text.length(), random.nextInt(2, 13)));
  }

  private SearchState draw() {
    MarcRecord record = catalogue.record(random.nextInt(catalogue.size()));
    List<String> title = words(record, "245");
    int kind = random.nextInt(100);
    Stream<String> words;
    if (kind < 25) {
      words = title.stream().limit(random.nextInt(2, 5));
    } else if (kind < 45) {
      words = title.stream().limit(1);
    } else if (kind < 60) {
      words = words(record, "100", "700").stream();
    } else if (kind < 75) {
      words = Stream.concat(words(record, "100", "700").stream().limit(1), title.stream().limit(1));
    } else if (kind < 95) {
      words = words(record, "650", "651", "245").stream().limit(2);
    } else {
      return filtered(filtered(SearchState.EMPTY));
    }
    SearchState search = SearchState.of(words.collect(joining(" ")));
    return random.nextInt(3) == 0 ? filtered(search) : search;
  }

  private SearchState filtered(SearchState search) {
    int from = random.nextInt(1850, 2020);
    return switch (random.nextInt(4)) {
      case 0 -> search.choose(Facet.LANGUAGE, Material.pick(SyntheticRecord.LANGUAGES, random));
      case 1 -> search.choose(Facet.FORMAT, Material.pick(FORMATS, random));
      case 2 ->
          search
              .choose(Facet.BRANCH, Material.pick(SyntheticRecord.BRANCHES, random))
              .choose(Facet.AVAILABILITY, FacetTerms.AVAILABLE);
      default ->
          search.withRange(DateFacet.PUBLISHED, new YearRange(from, from + random.nextInt(5, 100)));
    };
  }

  /** The words of the first of these tags that the record has, less the shortest. */
  private static List<String> words(MarcRecord record, String... tags) {
    return Arrays.stream(tags)
        .flatMap(tag -> record.first(tag).stream())
        .limit(1)
        .flatMap(field -> Material.words(field).stream())
        .filter(word -> word.length() >= SHORTEST_WORD)
        .toList();
  }
}
