/** The {@code stemma} command. */
@NullMarked
package org.stemma.cli;

import org.jspecify.annotations.NullMarked;
