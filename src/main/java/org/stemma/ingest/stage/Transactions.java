package org.stemma.ingest.stage;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.stemma.annotation.Internal;
import org.stemma.model.StemmaException;
import org.stemma.store.Store;

/** Runs work in transactions of a few seconds each, or within one that the caller has begun. */
@Internal
public final class Transactions {
  /** Long enough that commits cost little, short enough that other writers get their turn. */
  private static final long LONGEST_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final Consumer<Runnable> transaction;

  private Transactions(Consumer<Runnable> transaction) {
    this.transaction = transaction;
  }

  public static Transactions of(Store store) {
    return new Transactions(store::write);
  }

  public static Transactions alreadyBegun() {
    return new Transactions(Runnable::run);
  }

  public static void stopIfAsked() {
    if (Thread.currentThread().isInterrupted()) {
      throw new StemmaException("Stopped. Nothing is lost: the next command goes on from here.");
    }
  }

  public void once(Runnable work) {
    transaction.accept(work);
  }

  /** Takes steps for as long as they say that there was something to do. */
  public void repeat(BooleanSupplier step) {
    boolean[] more = {true};
    while (more[0]) {
      long start = System.nanoTime();
      once(
          () -> {
            do {
              stopIfAsked();
              more[0] = step.getAsBoolean();
            } while (more[0] && System.nanoTime() - start < LONGEST_NANOS);
          });
    }
  }
}
