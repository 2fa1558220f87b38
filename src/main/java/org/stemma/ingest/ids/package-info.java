/** Gives works, versions and entities their ids, and keeps old ids working. */
@NullMarked
package org.stemma.ingest.ids;

import org.jspecify.annotations.NullMarked;
