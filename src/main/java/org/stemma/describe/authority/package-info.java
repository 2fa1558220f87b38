/** Describes an authority record. */
@NullMarked
package org.stemma.describe.authority;

import org.jspecify.annotations.NullMarked;
