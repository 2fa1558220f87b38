package org.stemma.cluster;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.cluster.signs.Kinship;

/**
 * What a claim knows of its edition.
 *
 * @param firstAppeared the earliest year that the record gives the work
 * @param publisher the first word of the name that matters, folded
 * @param pages the greatest number in the extent, or 0
 * @param numbers its ISBNs, ISSNs and control numbers; for a reference, the target's
 * @param linked the numbers of records that it calls other editions of itself
 * @param contents a digest of the titles that it holds, or 0
 * @param parts how many works it is known to contain
 * @param mark what singles it out among publications of one title: a government document number or
 *     a map's coordinates; or empty
 * @param kinship what it would share with another edition of its work, whatever their titles: see
 *     {@link Kinship}
 */
public record Publication(
    @Nullable Integer year,
    @Nullable Integer firstAppeared,
    String publisher,
    int pages,
    List<String> numbers,
    List<String> linked,
    long contents,
    int parts,
    String mark,
    @Internal List<String> kinship) {
  @Internal
  public Publication {}

  public Publication(
      @Nullable Integer year,
      @Nullable Integer firstAppeared,
      String publisher,
      int pages,
      List<String> numbers,
      List<String> linked,
      long contents,
      int parts,
      String mark) {
    this(year, firstAppeared, publisher, pages, numbers, linked, contents, parts, mark, List.of());
  }

  static Publication numbered(List<String> numbers) {
    return new Publication(null, null, "", 0, numbers, List.of(), 0, 0, "");
  }

  /** Whether, as a reference, it names an expression by its identifier. */
  public boolean namesVersion() {
    return numbers.stream().anyMatch(number -> number.startsWith(IdentifierKeys.VERSION));
  }

  static Publication dated(@Nullable Integer year, @Nullable Integer firstAppeared) {
    return new Publication(year, firstAppeared, "", 0, List.of(), List.of(), 0, 0, "");
  }
}
