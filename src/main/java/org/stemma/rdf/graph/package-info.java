/** Triples and graphs, whatever they describe. */
@NullMarked
package org.stemma.rdf.graph;

import org.jspecify.annotations.NullMarked;
