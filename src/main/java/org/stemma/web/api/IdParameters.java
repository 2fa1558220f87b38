package org.stemma.web.api;

import java.util.Arrays;
import java.util.List;
import org.stemma.id.PublicId;
import org.stemma.search.SearchLimitException;
import org.stemma.web.api.call.Call;

/**
 * A list of ids in a query, with commas between them or, as in a reading list's address, hyphens.
 */
final class IdParameters {
  private IdParameters() {}

  static List<String> asked(Call call, String letters) {
    List<String> ids =
        call.ctx().queryParams("ids").stream()
            .flatMap(text -> Arrays.stream(text.split("[\\s,-]+")))
            .filter(id -> !id.isEmpty())
            .distinct()
            .toList();
    int most = SearchLimitException.Limit.PAGE_SIZE.most();
    if (ids.isEmpty()
        || ids.size() > most
        || !ids.stream().allMatch(id -> PublicId.isAnyOf(letters, id))) {
      throw Call.bad(
          "ids",
          "from 1 to "
              + most
              + " ids such as "
              + letters.charAt(0)
              + "12, with commas between them");
    }
    return ids;
  }
}
