/** The pages on which a reader recognises a work, an edition or a name, and explores from it. */
@NullMarked
package org.stemma.web.identify;

import org.jspecify.annotations.NullMarked;
