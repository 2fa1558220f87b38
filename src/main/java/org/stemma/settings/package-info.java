/** The data folder and the one settings file in it. */
@NullMarked
package org.stemma.settings;

import org.jspecify.annotations.NullMarked;
