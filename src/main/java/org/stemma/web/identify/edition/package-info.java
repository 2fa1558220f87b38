/** The pages of an edition, a museum object, a MARC record and a comparison of editions. */
@NullMarked
package org.stemma.web.identify.edition;

import org.jspecify.annotations.NullMarked;
