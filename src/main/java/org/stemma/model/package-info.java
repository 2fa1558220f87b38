/** The IFLA LRM entities and the statements that records make about them. */
@NullMarked
package org.stemma.model;

import org.jspecify.annotations.NullMarked;
