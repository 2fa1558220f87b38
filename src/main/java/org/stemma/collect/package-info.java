/** Collections that know nothing of libraries. */
@NullMarked
package org.stemma.collect;

import org.jspecify.annotations.NullMarked;
