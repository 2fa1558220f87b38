/** Puts works and editions together from the rows of the store. */
@NullMarked
package org.stemma.ingest.assemble;

import org.jspecify.annotations.NullMarked;
