/**
 * Turns MARC records into LRM statements, one small unit to a concept. UNIMARC and NORMARC are
 * first put into MARC 21's terms, so every rule holds for all three.
 */
@NullMarked
package org.stemma.describe;

import org.jspecify.annotations.NullMarked;
