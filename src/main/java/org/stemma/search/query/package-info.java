/** The query language: from what a reader types to what Solr is asked. */
@NullMarked
package org.stemma.search.query;

import org.jspecify.annotations.NullMarked;
