/** Parses a file of linked data of any size, and cuts it into records. */
@NullMarked
package org.stemma.rdf.parse;

import org.jspecify.annotations.NullMarked;
