/** Turns the graph of one record into LRM statements. */
@NullMarked
package org.stemma.rdf.describe;

import org.jspecify.annotations.NullMarked;
