/** What an edition bears, besides its titles, that may show which work it is of. */
@NullMarked
package org.stemma.cluster.signs;

import org.jspecify.annotations.NullMarked;
