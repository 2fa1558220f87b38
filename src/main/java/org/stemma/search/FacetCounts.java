package org.stemma.search;

import java.util.List;
import org.stemma.index.Facet;

/**
 * The chosen and the commonest values of a facet.
 *
 * @param more whether {@link Catalogue#facet} has more
 */
public record FacetCounts(Facet facet, List<FacetValue> values, boolean more) {}
