/** The form of the ids that appear in addresses, exports and the index. */
@NullMarked
package org.stemma.id;

import org.jspecify.annotations.NullMarked;
