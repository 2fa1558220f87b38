package org.stemma.web.identify.work;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stemma.model.Coded;
import org.stemma.search.SearchState;
import org.stemma.web.Urls;
import org.stemma.web.identify.page.PageRequest;

/**
 * How a reader has narrowed the editions of a work or version. Every change leads to page 1.
 *
 * @param address that of the page, without parameters
 * @param filters the edition filters, which may have come along from a search
 * @param within words that the editions must mention
 */
record EditionListState(
    Urls urls,
    String address,
    SearchState filters,
    String within,
    EditionOrder order,
    boolean onlyCollections) {
  static EditionListState of(PageRequest request, SearchState filters) {
    return new EditionListState(
        request.urls(),
        request.urls().of(request.id()),
        filters,
        SearchState.parse(Map.of("q", List.of(request.parameter("within")))).query(),
        Coded.parse(EditionOrder.class, request.parameter("order")).orElse(EditionOrder.AT_HAND),
        request.parameter("only").equals("collections"));
  }

  boolean isNarrowed() {
    return filters.hasFilters() || !within.isEmpty() || onlyCollections;
  }

  EditionListState with(SearchState other) {
    return new EditionListState(urls, address, other, within, order, onlyCollections);
  }

  EditionListState withoutWords() {
    return new EditionListState(urls, address, filters, "", order, onlyCollections);
  }

  EditionListState collections(boolean only) {
    return new EditionListState(urls, address, filters, within, order, only);
  }

  /** The same narrowing, on the page of a version. */
  EditionListState at(String id) {
    return new EditionListState(urls, urls.of(id), filters, within, order, onlyCollections);
  }

  Map<String, List<String>> parameters() {
    Map<String, List<String>> parameters = new LinkedHashMap<>(filters.parameters());
    parameters.put("within", List.of(within));
    parameters.put("order", List.of(order == EditionOrder.AT_HAND ? "" : order.code()));
    parameters.put("only", List.of(onlyCollections ? "collections" : ""));
    return parameters;
  }

  String top() {
    return urls.with(address, parameters());
  }

  /** The address of the list of editions. */
  String href() {
    return href(1);
  }

  String href(int page) {
    return urls.with(top(), Map.of("page", List.of(page > 1 ? String.valueOf(page) : "")))
        + "#editions";
  }
}
