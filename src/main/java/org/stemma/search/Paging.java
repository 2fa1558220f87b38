package org.stemma.search;

import java.util.List;

/** Which part of a list is wanted, within the limits. */
record Paging(int offset, int limit) {
  Paging {
    if (offset < 0 || limit < 0) {
      throw SearchLimitException.badValue(offset < 0 ? "offset" : "limit", "0 or more");
    }
    SearchLimitException.Limit.IDS.check(limit);
    SearchLimitException.Limit.DEPTH.check((long) offset + limit);
  }

  static int limit(int limit) {
    return new Paging(0, limit).limit();
  }

  <T> List<T> of(List<T> all) {
    return all.subList(Math.min(offset, all.size()), Math.min(offset + limit, all.size()));
  }
}
