package org.stemma.web.session;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;

/** Who is signed in. Sessions are kept in memory only, so no file or backup holds their keys. */
@Internal
public final class Sessions {
  private static final int MOST = 10_000;

  private final Cache<String, Session> open;
  private final Function<String, Optional<String>> credentialOf;
  private final Duration length;
  private final InstantSource clock;

  /**
   * Starts with no one signed in.
   *
   * @param credentialOf gives a value for an account's name that changes with its password, such as
   *     the salted hash, or nothing if the account is gone
   */
  public Sessions(
      Function<String, Optional<String>> credentialOf, Duration length, InstantSource clock) {
    this.credentialOf = credentialOf;
    this.length = length;
    this.clock = clock;
    this.open = Caffeine.newBuilder().maximumSize(MOST).expireAfterWrite(length).build();
  }

  /**
   * Pass the credential that the password was checked against, since the account may have got a new
   * one during the check.
   */
  public Session begin(String account, String credential) {
    String key = Secrets.random();
    Session session =
        new Session(
            key,
            account,
            Secrets.sign(credential, key),
            Secrets.random(),
            clock.instant().plus(length));
    open.put(key, session);
    return session;
  }

  /** Finds nothing once the time is up, the password has changed or the account is removed. */
  public Optional<Session> find(@Nullable String key) {
    return Optional.ofNullable(key)
        .map(open::getIfPresent)
        .filter(session -> clock.instant().isBefore(session.end()))
        .filter(this::hasCurrentCredential);
  }

  private boolean hasCurrentCredential(Session session) {
    return credentialOf
        .apply(session.account())
        .filter(
            credential -> Secrets.same(Secrets.sign(credential, session.key()), session.stamp()))
        .isPresent();
  }

  public void end(Session session) {
    open.invalidate(session.key());
  }
}
