package org.stemma.web;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Links to the other pages of a list, shown by {@code fragments/pagination :: pages}.
 *
 * @param previous empty on the first page, as {@code next} is on the last
 */
public record Pagination(String previous, String next, List<Step> steps) {
  private static final int NEIGHBOURS = 2;

  /** A page's number and link, and whether numbers are left out before it. */
  public record Step(int number, String href, boolean current, boolean afterGap) {}

  /** Pages count from 1. The last is not offered from afar, since deep pages are costly. */
  public static Pagination of(int page, int pages, IntFunction<String> link) {
    List<Step> steps = new ArrayList<>();
    int last = Math.min(pages, Math.max(page + NEIGHBOURS, 2 * NEIGHBOURS + 1));
    int first = Math.max(2, Math.min(page, last) - NEIGHBOURS);
    if (pages > 1) {
      steps.add(new Step(1, link.apply(1), page == 1, false));
    }
    for (int number = first; number <= last; number++) {
      steps.add(new Step(number, link.apply(number), number == page, number == first && first > 2));
    }
    return new Pagination(
        page > 1 ? link.apply(Math.min(page - 1, Math.max(1, pages))) : "",
        page < pages ? link.apply(page + 1) : "",
        steps);
  }
}
