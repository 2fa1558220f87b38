/** The word lists by which free text in a record is understood. */
@NullMarked
package org.stemma.describe.words;

import org.jspecify.annotations.NullMarked;
