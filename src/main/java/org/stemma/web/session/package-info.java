/**
 * What any kind of sign-in needs: sessions, protection against forged forms, and a limit on
 * guessing. It knows nothing of who the accounts belong to.
 */
@NullMarked
package org.stemma.web.session;

import org.jspecify.annotations.NullMarked;
