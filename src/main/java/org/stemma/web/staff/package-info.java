/** The workbench: the pages on which librarians, signed in, correct the catalogue. */
@NullMarked
package org.stemma.web.staff;

import org.jspecify.annotations.NullMarked;
