package org.stemma.web.staff;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.stemma.staff.Accounts;
import org.stemma.store.AccountTable;
import org.stemma.text.Digest;
import org.stemma.web.Cookies;
import org.stemma.web.Page;
import org.stemma.web.ReturnPath;
import org.stemma.web.Site;
import org.stemma.web.session.Secrets;
import org.stemma.web.session.Sessions;
import org.stemma.web.session.Throttle;

/**
 * Signing in and out. A browser that has signed in to an account before gets a cookie that proves
 * it, and its attempts are counted apart: a stranger's guesses never make it wait.
 */
final class SignInPage {
  private static final Logger LOG = LoggerFactory.getLogger(SignInPage.class);
  private static final String FORM_COOKIE = "stemma-staff-form";
  private static final String BROWSER_COOKIE = "stemma-staff-browser";
  private static final int LONGEST_FORM = 16_000;
  private static final int FREE_ATTEMPTS = 5;
  private static final int FREE_ATTEMPTS_FROM_ANYWHERE = 30;
  private static final int MOST_WAITING = 4;
  private static final long BUSY_SECONDS = 5;

  private final Site site;
  private final Accounts accounts;
  private final Sessions sessions;
  private final SignInGuard guard;
  private final Throttle throttle;
  private final Semaphore waiting = new Semaphore(MOST_WAITING);

  SignInPage(
      Site site, Accounts accounts, Sessions sessions, SignInGuard guard, InstantSource clock) {
    this.site = site;
    this.accounts = accounts;
    this.sessions = sessions;
    this.guard = guard;
    this.throttle = new Throttle(clock);
  }

  void show(Context ctx) {
    show(ctx, "", ctx.queryParam("back"), "");
  }

  void signIn(Context ctx) {
    SignInGuard.keepPrivate(ctx);
    guard.checkForm(ctx, ctx.cookie(FORM_COOKIE), LONGEST_FORM);
    String name = Accounts.normalName(requireNonNullElse(ctx.formParam("name"), ""));
    String password = requireNonNullElse(ctx.formParam("password"), "");
    Optional<String> browser = knownBrowser(ctx, name);
    if (browser.isEmpty() && !waiting.tryAcquire()) {
      putOff(ctx, name, BUSY_SECONDS);
      return;
    }
    try {
      List<Throttle.Counter> counters = counters(ctx, name, browser);
      long wait = throttle.attempt(counters);
      if (wait > 0) {
        putOff(ctx, name, wait);
        return;
      }
      Optional<AccountTable.Row> account =
          browser.isPresent() ? accounts.verify(name, password) : verifyInTurn(name, password);
      if (account.isPresent()) {
        throttle.forget(counters);
        admit(ctx, account.get());
      } else {
        LOG.info("A sign-in from {} failed", ctx.ip());
        show(
            ctx.status(403),
            name,
            ctx.formParam("back"),
            site.words(ctx).text("staff.sign-in.wrong"));
      }
    } finally {
      waiting.release(browser.isEmpty() ? 1 : 0);
    }
  }

  void signOut(StaffRequest request) {
    sessions.end(request.session());
    Cookies.set(request.ctx(), site.urls(), SignInGuard.SESSION_COOKIE, "", 0);
    request.redirect(site.urls().link(StaffPaths.SIGN_IN));
  }

  /** Hashing is slow on purpose, so strangers get one core at most, and readers keep the rest. */
  private synchronized Optional<AccountTable.Row> verifyInTurn(String name, String password) {
    return accounts.verify(name, password);
  }

  private static List<Throttle.Counter> counters(
      Context ctx, String name, Optional<String> browser) {
    String account = Long.toHexString(Digest.of(name));
    return browser
        .map(known -> List.of(new Throttle.Counter(known, FREE_ATTEMPTS)))
        .orElseGet(
            () ->
                List.of(
                    new Throttle.Counter(account + " " + ctx.ip(), FREE_ATTEMPTS),
                    new Throttle.Counter(account, FREE_ATTEMPTS_FROM_ANYWHERE)));
  }

  private void admit(Context ctx, AccountTable.Row account) {
    guard.session(ctx).ifPresent(sessions::end);
    Cookies.set(
        ctx,
        site.urls(),
        SignInGuard.SESSION_COOKIE,
        sessions.begin(account.name(), account.passwordHash()).key(),
        -1);
    Cookies.setUnder(
        ownPath(),
        ctx,
        site.urls(),
        BROWSER_COOKIE,
        signed(Secrets.random(), account),
        Cookies.A_YEAR);
    ctx.redirect(
        site.urls().link(ReturnPath.checked(ctx.formParam("back"), StaffPaths.HOME)),
        HttpStatus.SEE_OTHER);
  }

  private Optional<String> knownBrowser(Context ctx, String name) {
    String cookie = requireNonNullElse(ctx.cookie(BROWSER_COOKIE), "");
    String nonce = cookie.substring(0, Math.max(0, cookie.indexOf('.')));
    return accounts
        .named(name)
        .filter(account -> Secrets.same(signed(nonce, account), cookie))
        .map(account -> nonce);
  }

  /** Keyed by the password's hash, so that it outlasts a restart but not a change of password. */
  private static String signed(String nonce, AccountTable.Row account) {
    return nonce + "." + Secrets.sign(account.passwordHash(), nonce);
  }

  private void putOff(Context ctx, String name, long seconds) {
    ctx.status(429).header("Retry-After", Long.toString(seconds));
    show(ctx, name, ctx.formParam("back"), site.words(ctx).text("staff.sign-in.wait", seconds));
  }

  private void show(Context ctx, String name, @Nullable String back, String problem) {
    SignInGuard.keepPrivate(ctx);
    String token =
        Optional.ofNullable(ctx.cookie(FORM_COOKIE))
            .filter(Secrets::isWellFormed)
            .orElseGet(Secrets::random);
    Cookies.setUnder(ownPath(), ctx, site.urls(), FORM_COOKIE, token, -1);
    site.render(
        ctx,
        new Page("staff/sign-in", site.words(ctx).text("staff.sign-in"))
            .style("staff.css")
            .noIndex()
            .with("action", ownPath())
            .with("token", token)
            .with("name", name)
            .with("problem", problem)
            .with("back", ReturnPath.checked(back, StaffPaths.HOME)));
  }

  private String ownPath() {
    return site.urls().link(StaffPaths.SIGN_IN);
  }
}
