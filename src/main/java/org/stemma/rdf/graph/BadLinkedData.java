package org.stemma.rdf.graph;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;

/** Input that cannot be parsed, and the line at which that showed, or 0. */
@Internal
public final class BadLinkedData extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_CAUSE = 300;

  private final long line;

  public BadLinkedData(@Nullable String cause, long line) {
    super(
        StringUtils.abbreviate(
            Objects.toString(cause, "it cannot be parsed").lines().findFirst().orElse(""),
            LONGEST_CAUSE));
    this.line = line;
  }

  public String reason() {
    return requireNonNull(getMessage());
  }

  public long line() {
    return line;
  }
}
