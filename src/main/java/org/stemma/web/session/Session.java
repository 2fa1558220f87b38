package org.stemma.web.session;

import java.time.Instant;
import org.stemma.annotation.Internal;

/**
 * One browser's sign-in.
 *
 * @param key the value of its cookie
 * @param account the name of the account
 * @param stamp a signature that stops matching when the account's password changes; it cannot be
 *     used to test guesses at the password
 * @param token what each of its forms must send back
 */
@Internal
public record Session(String key, String account, String stamp, String token, Instant end) {}
