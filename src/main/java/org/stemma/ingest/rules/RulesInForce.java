package org.stemma.ingest.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.stemma.annotation.Internal;
import org.stemma.model.StemmaException;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Settings;
import org.stemma.source.SourceRecord;
import org.stemma.store.Stage;
import org.stemma.store.Store;

/**
 * Keeps one process on the rules that the store is derived by. A process brings its own settings
 * once, when it first writes, and from then on follows the store. So a server that has run for a
 * month cannot undo what last night's import made private.
 */
@Internal
public final class RulesInForce {
  private static final Logger LOG = LoggerFactory.getLogger(RulesInForce.class);
  private static final String FINGERPRINT = "rules";
  private static final String SETTINGS = "rules-settings";
  private static final String EARLIER = "rules-earlier";
  private static final String REDOING = "redoing";

  /** The settings that readers may have seen records under, since everything was last derived. */
  record Earlier(List<SharedSettings> settings, boolean complete) {}

  private final DataFolder folder;
  private final SharedSettings own;
  private SharedSettings followed;
  private Rules rules;
  private boolean broughtOwn;

  public RulesInForce(DataFolder folder, Settings settings) {
    this.folder = folder;
    this.own = SharedSettings.of(settings);
    this.followed = own;
    this.rules = new Rules(folder, settings);
  }

  /** The rules as this process last knew them. */
  public synchronized Rules latest() {
    return rules;
  }

  /** The rules that {@link #apply} would give, with nothing written. */
  public synchronized Rules foresee(Store store) {
    String stored = store.facts().get(FINGERPRINT);
    if (Rules.isOfLaterRelease(stored)) {
      throw new StemmaException(
          "A newer Stemma has worked on "
              + folder.path()
              + ". Use that one: this one would describe the records by older rules.");
    }
    SharedSettings next =
        stored(store)
            .map(
                settings ->
                    broughtOwn ? settings : settings.joinedBy(own, System.currentTimeMillis()))
            .orElse(own);
    SortedMap<String, String> differences = next.differencesFrom(followed);
    // The word lists are read again, since the files are never older than the store's rules.
    if (!differences.isEmpty() || !stored.equals(rules.fingerprint())) {
      rules = new Rules(folder, next.settings());
    }
    differences.forEach((key, value) -> explain(key, value, next));
    followed = next;
    return rules;
  }

  /** Puts the rules in force, and queues every record if they are new. Needs the write lock. */
  public synchronized Rules apply(Store store) {
    foresee(store);
    Optional<SharedSettings> before = stored(store);
    boolean changed = !store.facts().get(FINGERPRINT).equals(rules.fingerprint());
    if (changed || !before.equals(Optional.of(followed))) {
      store.write(
          () -> {
            if (changed) {
              queueEverything(store, before);
            }
            store.facts().keep(SETTINGS, followed);
          });
    }
    broughtOwn = true;
    return rules;
  }

  private void queueEverything(Store store, Optional<SharedSettings> before) {
    store.queue().addEverythingToDescribe();
    long records = store.queue().size(Stage.DESCRIBE);
    if (records > 0) {
      Earlier earlier = isRedoing(store) ? earlier(store) : new Earlier(List.of(), true);
      store
          .facts()
          .keep(
              EARLIER,
              new Earlier(
                  Stream.concat(earlier.settings().stream(), before.stream()).toList(),
                  earlier.complete()
                      && before.isPresent()
                      && Rules.isOfThisRelease(store.facts().get(FINGERPRINT))));
      store.facts().set(REDOING, "yes");
      SortedMap<String, String> differences = followed.differencesFrom(before.orElse(followed));
      LOG.warn(
          "The rules have changed ({}), so all {} records are described again.",
          differences.isEmpty()
              ? "a word list, or Stemma's own"
              : String.join(", ", differences.keySet()),
          records);
    }
    store.facts().set(FINGERPRINT, rules.fingerprint());
  }

  private static void explain(String key, String value, SharedSettings inForce) {
    if (inForce.overrides().containsKey(key)) {
      LOG.warn(
          "{} = {} is in force, as {} gave it to another command. To change it, edit that setting in stemma.conf, or give the variable another value.",
          key,
          value,
          Settings.variable(key));
    } else {
      LOG.warn(
          "{} = {} is in force, as a later command read it from stemma.conf. This process follows it. Restart a server for live statuses and A-Z lists to follow too.",
          key,
          value);
    }
  }

  /**
   * Gives a test of whether readers would see a record differently under the given rules than they
   * did before.
   */
  public static Predicate<SourceRecord> publicCopyChanges(Store store, Rules now) {
    Earlier earlier = earlier(store);
    if (!earlier.complete()) {
      return record -> true;
    }
    List<Rules> others =
        earlier.settings().stream().map(settings -> now.with(settings.settings())).toList();
    return record -> {
      byte[] copy = now.publicCopy(record).content();
      return others.stream()
          .anyMatch(other -> !Arrays.equals(copy, other.publicCopy(record).content()));
    };
  }

  /** Whether everything is being derived again under new rules. */
  public static boolean isRedoing(Store store) {
    return !store.facts().get(REDOING).isEmpty();
  }

  public static void finishRedoing(Store store) {
    store.facts().set(REDOING, "");
  }

  private static Earlier earlier(Store store) {
    return store.facts().get(EARLIER, Earlier.class).orElse(new Earlier(List.of(), false));
  }

  private static Optional<SharedSettings> stored(Store store) {
    return store.facts().get(SETTINGS, SharedSettings.class);
  }
}
