/** The boundary between file formats and the rest: what readers yield and describers take. */
@NullMarked
package org.stemma.source;

import org.jspecify.annotations.NullMarked;
