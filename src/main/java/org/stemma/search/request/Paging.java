package org.stemma.search.request;

import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.search.SearchLimitException;

/** Which part of a list is wanted, within the limits. */
@Internal
public record Paging(int offset, int limit) {
  public Paging {
    if (offset < 0 || limit < 0) {
      throw SearchLimitException.badValue(offset < 0 ? "offset" : "limit", "0 or more");
    }
    SearchLimitException.Limit.IDS.check(limit);
    SearchLimitException.Limit.DEPTH.check((long) offset + limit);
  }

  public static int limit(int limit) {
    return new Paging(0, limit).limit();
  }

  public <T> List<T> of(List<T> all) {
    return all.subList(Math.min(offset, all.size()), Math.min(offset + limit, all.size()));
  }
}
