/** Runs the built-in Solr, reaches it or another one over HTTP, and keeps the live index. */
@NullMarked
package org.stemma.solr;

import org.jspecify.annotations.NullMarked;
