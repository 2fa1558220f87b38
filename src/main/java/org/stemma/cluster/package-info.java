/**
 * Works out entities, works and versions from descriptions and staff decisions. Pure: no store, no
 * clock.
 */
@NullMarked
package org.stemma.cluster;

import org.jspecify.annotations.NullMarked;
