/** The tables that say how each model states each fact, for import and export alike. */
@NullMarked
package org.stemma.rdf.crosswalk;

import org.jspecify.annotations.NullMarked;
