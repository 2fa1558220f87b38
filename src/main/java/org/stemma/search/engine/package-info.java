/** Answers the catalogue's questions with the other packages of the search. */
@NullMarked
package org.stemma.search.engine;

import org.jspecify.annotations.NullMarked;
