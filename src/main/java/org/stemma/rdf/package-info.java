/** Linked data in and out: CIDOC CRM, Linked Art, FRBRoo, LRMoo and IFLA's lrmer. */
@NullMarked
package org.stemma.rdf;

import org.jspecify.annotations.NullMarked;
