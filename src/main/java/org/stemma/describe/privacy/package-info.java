/** Decides what in a record only staff may see. */
@NullMarked
package org.stemma.describe.privacy;

import org.jspecify.annotations.NullMarked;
