/** Answers everything that readers ask, from Solr alone. */
@NullMarked
package org.stemma.search;

import org.jspecify.annotations.NullMarked;
