/** The pages of a work and of a version, on which a reader chooses an edition. */
@NullMarked
package org.stemma.web.identify.work;

import org.jspecify.annotations.NullMarked;
