/** Looks works and entities up by their ids and names. */
@NullMarked
package org.stemma.search.lookup;

import org.jspecify.annotations.NullMarked;
