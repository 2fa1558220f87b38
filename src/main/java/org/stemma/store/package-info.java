/**
 * The one SQLite file that is the truth: source records, staff decisions, minted ids, and the queue
 * of work left to do.
 */
@NullMarked
package org.stemma.store;

import org.jspecify.annotations.NullMarked;
