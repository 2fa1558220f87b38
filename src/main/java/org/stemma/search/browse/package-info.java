/** The ways on without a search: A-Z lists, the shelf, suggestions and related works. */
@NullMarked
package org.stemma.search.browse;

import org.jspecify.annotations.NullMarked;
