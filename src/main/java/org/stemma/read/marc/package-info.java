/** Reads MARC records from each of their serialisations, and repairs what can be repaired. */
@NullMarked
package org.stemma.read.marc;

import org.jspecify.annotations.NullMarked;
