package org.stemma.staff;

import java.text.Normalizer;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.stemma.ingest.Library;
import org.stemma.model.StemmaException;
import org.stemma.store.AccountTable;
import org.stemma.store.Store;

/** Who may sign in. Nothing is remembered here, so another process's changes hold at once. */
public final class Accounts {
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._@-]{0,63}");
  private static final int SHORTEST_PASSWORD = 12;
  private static final int LONGEST_PASSWORD = 256;

  private final Library library;

  public Accounts(Library library) {
    this.library = library;
  }

  /** A name as it is kept, whatever its case. */
  public static String normalName(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  public static String generatedPassword() {
    return Passwords.generate();
  }

  /** Asks for the password only once the name is known to be good. */
  public void add(String name, Supplier<String> password) {
    if (!NAME.matcher(normalName(name)).matches()) {
      throw new StemmaException(
          "An account's name is up to 64 letters, digits and . _ @ -, and begins with a letter or digit.");
    }
    save(name, password, false);
  }

  public void changePassword(String name, Supplier<String> password) {
    save(name, password, true);
  }

  public void remove(String name) {
    try (Store store = library.store()) {
      store.write(
          () -> {
            expect(store, name, true);
            store.accounts().remove(normalName(name));
          });
    }
  }

  public List<AccountTable.Row> all() {
    try (Store store = library.store()) {
      return store.accounts().all();
    }
  }

  public Optional<AccountTable.Row> named(String name) {
    try (Store store = library.store()) {
      return store.accounts().get(normalName(name));
    }
  }

  /** The account, if this is its password. An unknown name takes as long as a known one. */
  public Optional<AccountTable.Row> verify(String name, String password) {
    Optional<AccountTable.Row> account = named(name);
    return Passwords.matches(
            password, account.map(AccountTable.Row::passwordHash).orElse(Passwords.NONE))
        ? account
        : Optional.empty();
  }

  private void save(String name, Supplier<String> password, boolean existing) {
    try (Store store = library.store()) {
      expect(store, name, existing);
      String hash = Passwords.hash(acceptable(password.get(), name));
      store.write(
          () -> {
            expect(store, name, existing);
            store
                .accounts()
                .put(new AccountTable.Row(normalName(name), hash, Instant.now().getEpochSecond()));
          });
    }
  }

  private static void expect(Store store, String name, boolean existing) {
    if (store.accounts().get(normalName(name)).isPresent() != existing) {
      throw new StemmaException(
          existing
              ? "There is no account of that name. 'stemma staff list' shows them all."
              : "There is already an account named "
                  + normalName(name)
                  + ". 'stemma staff passwd' changes its password.");
    }
  }

  private static String acceptable(String password, String name) {
    int length = password.codePointCount(0, password.length());
    if (length < SHORTEST_PASSWORD || length > LONGEST_PASSWORD) {
      throw new StemmaException(
          "A password must have from "
              + SHORTEST_PASSWORD
              + " to "
              + LONGEST_PASSWORD
              + " characters.");
    }
    if (normalName(password).equals(normalName(name))) {
      throw new StemmaException("A password must differ from the account's name.");
    }
    if (password.chars().anyMatch(c -> Character.isISOControl(c) || c == '\uFFFD')) {
      throw new StemmaException(
          "The password has characters that cannot be typed in a browser. Give it in UTF-8.");
    }
    return password;
  }
}
