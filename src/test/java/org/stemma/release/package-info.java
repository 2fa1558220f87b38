/**
 * Checks that all that a release offered still works. See docs/compatibility.md.
 *
 * <p>These tests reach Stemma as other programs do: by the command, HTTP and released classes.
 */
package org.stemma.release;
