/** Flattens works and entities into Solr documents, and sends them. */
@NullMarked
package org.stemma.index;

import org.jspecify.annotations.NullMarked;
