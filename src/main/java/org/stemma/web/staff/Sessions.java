package org.stemma.web.staff;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stemma.staff.Accounts;
import org.stemma.store.AccountTable;

/** Who is signed in. Sessions are kept in memory only, so no file or backup holds their keys. */
final class Sessions {
  private static final int MOST = 10_000;
  private static final SecureRandom RANDOM = new SecureRandom();

  /** The token is what each of its forms must send back. */
  record Session(String key, AccountTable.Row account, String token, Instant end) {}

  private final Cache<String, Session> open;
  private final Accounts accounts;
  private final Duration length;
  private final InstantSource clock;

  Sessions(Accounts accounts, Duration length, InstantSource clock) {
    this.accounts = accounts;
    this.length = length;
    this.clock = clock;
    this.open = Caffeine.newBuilder().maximumSize(MOST).expireAfterWrite(length).build();
  }

  /** 256 random bits, fit for a cookie or a form. */
  static String secret() {
    byte[] bytes = new byte[32];
    RANDOM.nextBytes(bytes);
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  Session begin(AccountTable.Row account) {
    Session session = new Session(secret(), account, secret(), clock.instant().plus(length));
    open.put(session.key(), session);
    return session;
  }

  /** A session lasts only while its account stays as it was at sign-in. */
  Optional<Session> find(@Nullable String key) {
    return Optional.ofNullable(key)
        .map(open::getIfPresent)
        .filter(session -> clock.instant().isBefore(session.end()))
        .filter(
            session ->
                accounts.named(session.account().name()).equals(Optional.of(session.account())));
  }

  void end(Session session) {
    open.invalidate(session.key());
  }
}
