/** MARC records in memory, whatever their flavour or serialisation. */
@NullMarked
package org.stemma.marc;

import org.jspecify.annotations.NullMarked;
