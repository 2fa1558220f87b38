package org.stemma.ingest;

/** Receives reports on the progress of long steps. */
public interface Progress {
  Progress NONE = (step, done, total) -> {};

  /** The total is 0 where it is not known. */
  void report(String step, long done, long total);
}
