package org.stemma.search.request;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.index.Facet;
import org.stemma.index.FacetTerms;
import org.stemma.index.Fields;
import org.stemma.search.DateFacet;
import org.stemma.search.SearchState;
import org.stemma.search.YearRange;

/** The filters of a search as queries. Those on editions must all hold for one edition. */
@Internal
public final class Filters {
  private final List<String> ofWork = new ArrayList<>();
  private final List<String> ofEdition = new ArrayList<>();

  /** Whether each filter on editions asks only for a term, which the work then has too. */
  private boolean termsOnly = true;

  public Filters(SearchState state) {
    boolean oneCopy = bindsCopy(state, Facet.BRANCH) && bindsCopy(state, Facet.AVAILABILITY);
    for (Facet facet : Facet.values()) {
      List<String> queries = facet.ofEditions() ? ofEdition : ofWork;
      List<String> chosen = state.values(facet).stream().map(v -> having(facet, v)).toList();
      if (oneCopy && facet == Facet.BRANCH) {
        queries.add(copy(state.values(Facet.AVAILABILITY), state.values(Facet.BRANCH)));
      } else if (!chosen.isEmpty() && !(oneCopy && facet == Facet.AVAILABILITY)) {
        queries.add(facet.needsAll() ? SolrSyntax.all(chosen) : SolrSyntax.any(chosen));
      }
      for (String value : state.exclusions(facet)) {
        queries.add(SolrSyntax.not(having(facet, value)));
        termsOnly &= !facet.ofEditions();
      }
    }
    if (!state.range(DateFacet.CREATED).isAny()) {
      ofWork.add(within(DateFacet.CREATED, state.range(DateFacet.CREATED)));
    }
    if (!state.range(DateFacet.PUBLISHED).isAny()) {
      ofEdition.add(within(DateFacet.PUBLISHED, state.range(DateFacet.PUBLISHED)));
      termsOnly = false;
    }
  }

  /** Whether a facet is one of the two that hold for the same copy, and the other is in use. */
  public static boolean bindsCopy(SearchState state, Facet facet) {
    return (facet == Facet.BRANCH && !state.values(Facet.AVAILABILITY).isEmpty())
        || (facet == Facet.AVAILABILITY && !state.values(Facet.BRANCH).isEmpty());
  }

  public static String having(Facet facet, String value) {
    return SolrSyntax.term(FacetTerms.field(facet), FacetTerms.term(facet, value));
  }

  public static String copy(List<String> availability, List<String> branches) {
    String status = copyStatus(availability);
    return SolrSyntax.terms(
        FacetTerms.COPY, branches.stream().map(b -> FacetTerms.copy(status, b)).toList());
  }

  /** The one word in {@link FacetTerms#COPY} for the chosen values of availability. */
  public static String copyStatus(List<String> availability) {
    boolean on = availability.contains(FacetTerms.AVAILABLE);
    boolean off = availability.contains(FacetTerms.UNAVAILABLE);
    if (on == off) {
      return on ? FacetTerms.EITHER : "neither";
    }
    return on ? FacetTerms.AVAILABLE : FacetTerms.UNAVAILABLE;
  }

  public static String field(DateFacet date) {
    return date == DateFacet.CREATED ? Fields.CREATED : Fields.PUBLISHED;
  }

  public static String within(DateFacet date, YearRange range) {
    return SolrSyntax.between(field(date), range.from(), range.to());
  }

  public boolean concernEditions() {
    return !ofEdition.isEmpty();
  }

  public List<String> onEditions() {
    return Stream.concat(ofWork.stream(), ofEdition.stream()).toList();
  }

  public List<String> onWorks(SolrRequest request) {
    if (ofEdition.isEmpty() || (ofEdition.size() == 1 && termsOnly)) {
      return onEditions();
    }
    List<String> queries = new ArrayList<>(ofWork);
    queries.add(request.worksOf(SolrSyntax.all(ofEdition)));
    return queries;
  }
}
