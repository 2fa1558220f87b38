/** Puts UNIMARC and NORMARC records into MARC 21's terms. */
@NullMarked
package org.stemma.describe.flavour;

import org.jspecify.annotations.NullMarked;
