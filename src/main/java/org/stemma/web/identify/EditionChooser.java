package org.stemma.web.identify;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Objects;
import org.stemma.model.Manifestation;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.model.Years;
import org.stemma.web.Wording;

/**
 * The part of a work's or version's page on which an edition is chosen.
 *
 * @param count how many editions pass, of how many
 * @param many whether there are enough editions for filters to help
 * @param preferred the editions that pass, those that would suit the reader best first
 */
record EditionChooser(
    String count,
    boolean many,
    NarrowingForm form,
    List<Timeline.Bar> timeline,
    VersionList list,
    String compare,
    List<Manifestation> preferred) {
  private static final int FEW = 3;

  int mostCompared() {
    return ComparisonPage.MOST;
  }

  static EditionChooser of(Visit visit, WorkBlock block, List<Offering> all) {
    Wording words = visit.words();
    Work work = block.work();
    Narrowing narrowing = Narrowing.of(visit);
    Selection selection = new Selection(visit.catalogue(), work.id(), all, narrowing);
    List<Offering> chosen = selection.chosen();
    List<Manifestation> preferred =
        Offering.editions(
            VersionList.byVersion(words, work, chosen).stream()
                .flatMap(List::stream)
                .sorted(comparing(Offering::collected))
                .toList());
    int total = Offering.editions(all).size();
    List<Integer> years =
        Offering.editions(selection.inAnyYear()).stream()
            .map(edition -> edition.description().published())
            .filter(Objects::nonNull)
            .map(Years::from)
            .toList();
    return new EditionChooser(
        narrowing.isNarrowed()
            ? words.text("narrow.count", preferred.size(), total)
            : words.text("count.editions", total),
        total > FEW,
        NarrowingForm.of(visit, block, all, narrowing, selection),
        years.size() < FEW ? List.of() : Timeline.of(years).bars(words, narrowing),
        VersionList.of(visit, work, chosen, narrowing),
        total > 1 ? visit.urls().link("/compare") : "",
        preferred);
  }
}
