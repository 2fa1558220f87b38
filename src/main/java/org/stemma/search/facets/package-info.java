/** Counts the values of facets. */
@NullMarked
package org.stemma.search.facets;

import org.jspecify.annotations.NullMarked;
