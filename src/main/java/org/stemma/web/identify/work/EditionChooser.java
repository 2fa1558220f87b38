package org.stemma.web.identify.work;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.stemma.model.Manifestation;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;
import org.stemma.web.Wording;
import org.stemma.web.identify.edition.ComparisonPage;
import org.stemma.web.identify.page.PageRequest;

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
    EditionFilterForm form,
    List<Timeline.Bar> timeline,
    VersionList list,
    String compare,
    List<Manifestation> preferred) {
  private static final int FEW = 3;

  int mostCompared() {
    return ComparisonPage.MOST;
  }

  static EditionChooser of(PageRequest request, WorkBlock block, FilteredEditions selection) {
    Wording words = request.words();
    Work work = block.work();
    EditionListState narrowing = selection.narrowing();
    List<EditionOption> all = selection.all();
    List<EditionOption> chosen = selection.chosen();
    List<Manifestation> preferred = selection.preferred(words, work);
    int total = EditionOption.editions(all).size();
    List<Integer> years =
        EditionOption.editions(selection.inAnyYear()).stream()
            .map(edition -> edition.description().published())
            .filter(Objects::nonNull)
            .flatMap(published -> Stream.ofNullable(published.filingYear()))
            .toList();
    return new EditionChooser(
        narrowing.isNarrowed()
            ? words.text("narrow.count", EditionOption.editions(chosen).size(), total)
            : words.text("count.editions", total),
        total > FEW,
        EditionFilterForm.of(request, block, all, narrowing, selection),
        years.size() < FEW ? List.of() : Timeline.of(years).bars(words, narrowing),
        VersionList.of(request, work, chosen, narrowing),
        total > 1 ? request.urls().link("/compare") : "",
        preferred);
  }
}
