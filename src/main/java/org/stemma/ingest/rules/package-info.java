/** The rules that a catalogue is derived by, and how its processes agree on them. */
@NullMarked
package org.stemma.ingest.rules;

import org.jspecify.annotations.NullMarked;
