/** The catalogue as normalised tables in an SQLite file, for reports. */
@NullMarked
package org.stemma.relational;

import org.jspecify.annotations.NullMarked;
