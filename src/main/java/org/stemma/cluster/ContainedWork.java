package org.stemma.cluster;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.model.Reference;
import org.stemma.model.Title;

/** A reference to a part, with its place in the description. */
record ContainedWork(
    int index,
    Reference reference,
    Title title,
    TitleKey key,
    @Nullable Agent creator,
    List<Agent> agents) {
  Reference.Evidence evidence() {
    return reference.evidence();
  }
}
