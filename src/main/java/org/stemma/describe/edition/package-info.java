/** Describes a bibliographic record, with one class for each concept. */
@NullMarked
package org.stemma.describe.edition;

import org.jspecify.annotations.NullMarked;
