/** Turns works, editions and entities into triples, and writes them. */
@NullMarked
package org.stemma.rdf.write;

import org.jspecify.annotations.NullMarked;
