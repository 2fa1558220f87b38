package org.stemma.web.identify;

import java.util.List;
import java.util.function.IntFunction;
import org.stemma.web.Pagination;

/** One page of a list. Asking for a page past the end gives the last. */
record Paging(int page, int pages, int size) {
  static Paging of(int asked, long total, int size) {
    int pages = (int) Math.max(1, (total + size - 1) / size);
    return new Paging(Math.min(asked, pages), pages, size);
  }

  int offset() {
    return (page - 1) * size;
  }

  <T> List<T> of(List<T> all) {
    return all.subList(offset(), Math.min(all.size(), offset() + size));
  }

  Pagination links(IntFunction<String> link) {
    return Pagination.of(page, pages, link);
  }
}
