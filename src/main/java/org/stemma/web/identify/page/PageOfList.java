package org.stemma.web.identify.page;

import java.util.List;
import java.util.function.IntFunction;
import org.stemma.annotation.Internal;
import org.stemma.web.Pagination;

/** One page of a list. Asking for a page past the end gives the last. */
@Internal
public record PageOfList(int page, int pages, int size) {
  public static PageOfList of(int asked, long total, int size) {
    int pages = (int) Math.max(1, (total + size - 1) / size);
    return new PageOfList(Math.min(asked, pages), pages, size);
  }

  public int offset() {
    return (page - 1) * size;
  }

  public <T> List<T> of(List<T> all) {
    return all.subList(offset(), Math.min(all.size(), offset() + size));
  }

  public Pagination links(IntFunction<String> link) {
    return Pagination.of(page, pages, link);
  }
}
