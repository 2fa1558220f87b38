package org.stemma.ingest;

/** Told how long steps are getting on. */
public interface Progress {
  Progress NONE = (step, done, total) -> {};

  /** The total is 0 where it is not known. */
  void report(String step, long done, long total);
}
