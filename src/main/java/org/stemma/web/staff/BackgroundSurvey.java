package org.stemma.web.staff;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.stemma.ingest.ImportSummary;
import org.stemma.ingest.Library;
import org.stemma.staff.Survey;
import org.stemma.store.Store;

/** Surveys the records in the background, once after each import, since it takes a while. */
final class BackgroundSurvey implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 2;

  private final Library library;
  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private @Nullable Future<List<Survey.Finding>> survey;
  private List<ImportSummary> surveyed = List.of();

  BackgroundSurvey(Library library) {
    this.library = library;
  }

  /** The data problems found after these imports, or nothing while the survey is still running. */
  Optional<List<Survey.Finding>> findings(List<ImportSummary> imports) {
    try {
      return Optional.of(begun(imports).get(PATIENCE_SECONDS, TimeUnit.SECONDS));
    } catch (TimeoutException | CancellationException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException e) {
      forget();
      throw new IllegalStateException("The survey of the records failed", e);
    }
  }

  private synchronized Future<List<Survey.Finding>> begun(List<ImportSummary> imports) {
    if (survey == null || !imports.equals(surveyed)) {
      forget();
      surveyed = imports;
      survey =
          thread.submit(
              () -> {
                try (Store store = library.store()) {
                  return store.read(() -> Survey.of(store));
                }
              });
    }
    return survey;
  }

  private synchronized void forget() {
    if (survey != null) {
      survey.cancel(true);
    }
    survey = null;
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
