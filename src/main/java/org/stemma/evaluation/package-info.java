/** Scores the works of a catalogue against labels that say which records belong together. */
@NullMarked
package org.stemma.evaluation;

import org.jspecify.annotations.NullMarked;
