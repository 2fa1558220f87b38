/** Decides which names of series are spellings of one series. */
@NullMarked
package org.stemma.cluster.series;

import org.jspecify.annotations.NullMarked;
