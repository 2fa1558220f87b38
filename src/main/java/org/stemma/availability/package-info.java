/** Where and how an edition can be had: its copies, their live status, and links onward. */
@NullMarked
package org.stemma.availability;

import org.jspecify.annotations.NullMarked;
