package org.stemma.staff;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import org.stemma.cluster.Decision;
import org.stemma.ingest.Decider;
import org.stemma.ingest.Library;
import org.stemma.ingest.Progress;
import org.stemma.solr.SolrAwayException;
import org.stemma.store.DecisionLog;
import org.stemma.store.Store;

/** Previews, makes and undoes decisions. Safe for many threads. */
public final class Workbench {
  private static final Duration PATIENCE = Duration.ofSeconds(3);
  private static final Duration PAUSE = Duration.ofMillis(50);

  /** Some of the log, the latest first. */
  public record Log(long total, List<DecisionLog.Entry> entries) {}

  private final Library library;

  public Workbench(Library library) {
    this.library = library;
  }

  /** The work or entity with this id, the one that it was merged into, or an edition's work. */
  public Optional<Dossier> dossier(String id) {
    return read(store -> new DossierReader(store).find(id));
  }

  /**
   * The work or entity that a proposal acts on. Checks the proposal as far as is possible before
   * the second work or entity is chosen.
   */
  public Dossier subjectOf(Proposal proposal) {
    return read(store -> new DecisionDrafter(store, proposal).subject());
  }

  public Preview preview(Proposal proposal) {
    DraftDecision draft = read(store -> new DecisionDrafter(store, proposal).draft());
    return rehearse(
        draft,
        store ->
            Decider.decide(
                store, draft.decision(), draft.summary(), "", Instant.now().getEpochSecond()));
  }

  public Preview previewUndo(long number) {
    refuseIfBuiltOn(number);
    DecisionLog.Entry entry = read(store -> inForce(store, number));
    return rehearse(
        new DraftDecision(entry.decision(), entry.summary()),
        store -> Decider.undo(store, number, "-", Instant.now().getEpochSecond()));
  }

  /** Makes the decision that was previewed, and gives its number. A form sent twice makes one. */
  public long decide(Proposal proposal, String fingerprint, String who) {
    long[] number = new long[1];
    write(
        store ->
            number[0] =
                store.decisions().latest(0, 1).stream()
                    .filter(
                        last ->
                            last.undoneBy().isEmpty()
                                && new DraftDecision(last.decision(), "")
                                    .fingerprint()
                                    .equals(fingerprint))
                    .map(DecisionLog.Entry::id)
                    .findFirst()
                    .orElseGet(
                        () -> {
                          DraftDecision draft = new DecisionDrafter(store, proposal).draft();
                          if (!draft.fingerprint().equals(fingerprint)) {
                            throw new Refusal(Refusal.Cause.OUTDATED);
                          }
                          return Decider.decide(
                              store,
                              draft.decision(),
                              draft.summary(),
                              who,
                              Instant.now().getEpochSecond());
                        }));
    return number[0];
  }

  public void undo(long number, String who) {
    refuseIfBuiltOn(number);
    write(
        store ->
            Decider.undo(store, inForce(store, number).id(), who, Instant.now().getEpochSecond()));
  }

  public Optional<DecisionLog.Entry> entry(long number) {
    return read(store -> store.decisions().get(number));
  }

  /** The works or entities that now hold what a decision names. */
  public List<Dossier> concerned(Decision decision) {
    return read(store -> new AffectedMembers(store, decision).dossiers());
  }

  public Log log(int offset, int most) {
    return read(
        store -> new Log(store.decisions().count(), store.decisions().latest(offset, most)));
  }

  public long count(Agenda agenda) {
    return read(agenda::count);
  }

  /** The most useful first. */
  public List<Agenda.Question> questions(Agenda agenda, int offset, int most) {
    return read(store -> agenda.page(store, offset, most));
  }

  /** Whether readers see all that has been decided and imported. */
  public boolean isPublished() {
    return read(store -> store.queue().isEmpty());
  }

  /**
   * Brings changes to readers now if that can be done; else they stay queued for the server's
   * upkeep.
   */
  public void publish() {
    long start = System.nanoTime();
    try {
      while (!library.trySettle(Progress.NONE) && System.nanoTime() - start < PATIENCE.toNanos()) {
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    } catch (SolrAwayException e) {
      LoggerFactory.getLogger(Workbench.class)
          .warn("A decision is saved, but readers do not see it yet: {}", e.getMessage());
    }
  }

  private void refuseIfBuiltOn(long number) {
    if (read(store -> new UndoCheck(store, inForce(store, number).id()).isNeeded())) {
      List<UndoCheck> check = new ArrayList<>();
      library
          .preview(
              store -> {
                check.add(new UndoCheck(store, inForce(store, number).id()));
                Decider.undo(store, number, "-", Instant.now().getEpochSecond());
              },
              store -> check.get(0).obstacle())
          .ifPresent(
              obstacle -> {
                throw new Refusal(Refusal.Cause.IN_THE_WAY, obstacle.id());
              });
    }
  }

  private Preview rehearse(DraftDecision draft, Consumer<Store> change) {
    List<Supplier<Preview>> outcome = new ArrayList<>();
    return library.preview(
        store -> {
          AffectedMembers reach = new AffectedMembers(store, draft.decision());
          List<Dossier> before = reach.dossiers();
          LongSupplier works = () -> reach.isOfNames() ? store.works().count() : 0;
          long worksBefore = works.getAsLong();
          outcome.add(
              () ->
                  new Preview(
                      before,
                      reach.dossiers(),
                      works.getAsLong() - worksBefore,
                      draft.fingerprint()));
          change.accept(store);
        },
        store -> outcome.get(0).get());
  }

  private static DecisionLog.Entry inForce(Store store, long number) {
    DecisionLog.Entry entry =
        store.decisions().get(number).orElseThrow(() -> new Refusal(Refusal.Cause.GONE));
    if (!entry.undoneBy().isEmpty()) {
      throw new Refusal(Refusal.Cause.ALREADY_UNDONE);
    }
    return entry;
  }

  private <T> T read(Function<Store, T> reader) {
    try (Store store = library.store()) {
      return store.read(() -> reader.apply(store));
    }
  }

  private void write(Consumer<Store> change) {
    try (Store store = library.store()) {
      store.write(() -> change.accept(store));
    }
    publish();
  }
}
