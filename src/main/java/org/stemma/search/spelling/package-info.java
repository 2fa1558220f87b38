/** Corrects spelling, and offers wider searches where one finds nothing. */
@NullMarked
package org.stemma.search.spelling;

import org.jspecify.annotations.NullMarked;
