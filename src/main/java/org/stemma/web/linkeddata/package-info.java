/** Each entity's address as linked data, by content negotiation or by a link. */
@NullMarked
package org.stemma.web.linkeddata;

import org.jspecify.annotations.NullMarked;
