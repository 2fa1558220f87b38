/** Turns the documents of a page into results, and says why each matched. */
@NullMarked
package org.stemma.search.hits;

import org.jspecify.annotations.NullMarked;
