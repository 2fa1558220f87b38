package org.stemma.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.stemma.index.Facet;
import org.stemma.model.Format;
import org.stemma.model.Heading;
import org.stemma.model.Item;

/** Filters hold for one edition and one copy, and each count is what choosing its value gives. */
class CountingTest {
  private static final Stacks STACKS = randomStacks(new Random(5));
  private static final Catalogue CATALOGUE = STACKS.index();
  private static final BruteForce MODEL = new BruteForce(STACKS);

  @Property(tries = 200, seed = "7", shrinking = ShrinkingMode.OFF)
  void agreesWithBruteForce(@ForAll long seed) {
    SearchState state = randomSearch(new Random(seed));
    Results results = CATALOGUE.search(state.withSize(100), Locale.ENGLISH);

    Set<String> expected = MODEL.listed(state);
    assertThat(results.total()).as("%s", state).isEqualTo(expected.size());
    assertThat(results.hits().stream().map(hit -> id(state.listing(), hit)))
        .hasSize(Math.min(100, expected.size()))
        .doesNotHaveDuplicates()
        .allMatch(expected::contains);
    Set<String> passing = new HashSet<>();
    for (Hit hit : results.hits()) {
      passing.add(hit.edition().id());
    }
    assertThat(MODEL.listed(byEdition(state))).as("best editions").containsAll(passing);

    for (Facet facet : Facet.values()) {
      Map<String, Long> counts = new HashMap<>();
      results.facets().stream()
          .filter(each -> each.facet() == facet)
          .flatMap(each -> each.values().stream())
          .forEach(value -> counts.put(value.value(), value.count()));
      for (String value : allValues(facet)) {
        if (!state.exclusions(facet).contains(value)) {
          assertThat(counts.getOrDefault(value, 0L))
              .as("%s=%s in %s", facet, value, state)
              .isEqualTo(MODEL.listed(state.choose(facet, value)).size());
        }
      }
    }
    for (Histogram histogram : results.histograms()) {
      for (Histogram.Bar bar : histogram.bars()) {
        YearRange years = new YearRange(bar.from(), bar.to());
        assertThat(bar.count())
            .as("%s in %s", bar, state)
            .isEqualTo(MODEL.listed(state.withRange(histogram.date(), years)).size());
      }
    }
    for (Results.Remedy remedy : results.remedies()) {
      assertThat(remedy.total()).isEqualTo(MODEL.listed(remedy.state()).size());
    }
  }

  private static SearchState byEdition(SearchState state) {
    return state.editionFilters().withListing(Listing.EDITION);
  }

  private static String id(Listing listing, Hit hit) {
    return switch (listing) {
      case WORK -> hit.work().id();
      case VERSION -> hit.edition().version().id();
      case EDITION -> hit.edition().id();
    };
  }

  private static List<String> allValues(Facet facet) {
    return STACKS.editions.stream()
        .flatMap(e -> e.works.stream().flatMap(w -> BruteForce.values(facet, w, e).stream()))
        .distinct()
        .toList();
  }

  private static SearchState randomSearch(Random random) {
    SearchState state =
        SearchState.of(pick(random, "", "", "Ash", "Birch"))
            .withListing(pick(random, Listing.WORK, Listing.WORK, Listing.VERSION, Listing.EDITION))
            .withSort(pick(random, Sort.values()));
    for (Facet facet : Facet.values()) {
      int odds = facet == Facet.BRANCH || facet == Facet.AVAILABILITY ? 2 : 6;
      String[] values = allValues(facet).toArray(String[]::new);
      while (values.length > 0 && random.nextInt(odds) == 0) {
        String value = pick(random, values);
        state = random.nextInt(5) == 0 ? state.excluding(facet, value) : state.with(facet, value);
      }
    }
    for (DateFacet date : DateFacet.values()) {
      if (random.nextInt(6) == 0) {
        state =
            state.withRange(
                date, new YearRange(pick(random, null, 1955), pick(random, null, 1999)));
      }
    }
    return state;
  }

  private static Stacks randomStacks(Random random) {
    Stacks stacks = new Stacks();
    for (int i = 0; i < 80; i++) {
      WorkDraft work =
          stacks
              .work("Title " + i)
              .by(pick(random, "Ash, A.", "Ash, B.", "Birch, C.", "Cedar, D."));
      work.year(pick(random, null, -750, 1604, 1950, 1959, 1960, 2001));
      for (String topic : List.of("Sea", "Sky", "Soil")) {
        if (random.nextBoolean()) {
          work.about(stacks.entity(Heading.Kind.TOPIC, topic));
        }
      }
      for (int n = pick(random, 1, 1, 2, 5); n > 0; n--) {
        vary(work.edition(), random);
      }
      if (i > 1 && random.nextInt(5) == 0) {
        vary(work.edition(), random).containing(stacks.works.get(i - 1), stacks.works.get(i - 2));
      }
    }
    return stacks;
  }

  private static EditionDraft vary(EditionDraft edition, Random random) {
    edition.in(pick(random, "eng", "fre", "nor")).year(pick(random, null, 1799, 1955, 1999, 2000));
    edition.as(pick(random, Format.BOOK, Format.AUDIOBOOK, Format.EBOOK));
    if (random.nextInt(3) == 0) {
      edition.translator(pick(random, "Elm, E.", "Fir, F."));
    }
    if (random.nextInt(4) == 0) {
      edition.online().as(Format.BOOK, Format.EBOOK);
    }
    for (int n = random.nextInt(4); n > 0; n--) {
      edition.copy(
          pick(random, "MAIN", "Harbour \"East\"", "hill:top"),
          pick(random, Item.Status.AVAILABLE, Item.Status.ON_LOAN, Item.Status.UNKNOWN));
    }
    return edition;
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
