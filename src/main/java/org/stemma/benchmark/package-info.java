/** Makes large catalogues and measures Stemma on them, beside baselines. */
@NullMarked
package org.stemma.benchmark;

import org.jspecify.annotations.NullMarked;
