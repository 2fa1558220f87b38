/** The pieces of a request to Solr (syntax, fields, word forms and filters), and of its answer. */
@NullMarked
package org.stemma.search.request;

import org.jspecify.annotations.NullMarked;
