/**
 * What librarians do to a catalogue: accounts, decisions with their previews, and checks of the
 * data.
 */
@NullMarked
package org.stemma.staff;

import org.jspecify.annotations.NullMarked;
