/** Reads copies and holdings, as each library system writes them. */
@NullMarked
package org.stemma.describe.copies;

import org.jspecify.annotations.NullMarked;
