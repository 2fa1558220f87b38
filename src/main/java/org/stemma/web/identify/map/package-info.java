/** The map of the relationships of a work or an agent. */
@NullMarked
package org.stemma.web.identify.map;

import org.jspecify.annotations.NullMarked;
