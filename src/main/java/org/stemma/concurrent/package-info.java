/** Running work on several threads. */
@NullMarked
package org.stemma.concurrent;

import org.jspecify.annotations.NullMarked;
