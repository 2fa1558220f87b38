package org.stemma.web.identify.page;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;

/** Gathers facts in order. One label has one line, and a label with nothing to say has none. */
@Internal
public final class FactList {
  private final Map<String, Set<Fact.Value>> values = new LinkedHashMap<>();
  private final Set<String> inline = new HashSet<>();

  public FactList add(String label, String text) {
    return add(label, Fact.Value.of(text));
  }

  public FactList add(String label, Fact.Value value) {
    if (!value.text().isEmpty()) {
      values.computeIfAbsent(label, unused -> new LinkedHashSet<>()).add(value);
    }
    return this;
  }

  /** Short values, which run on in one line. */
  public FactList addInline(String label, Stream<Fact.Value> more) {
    inline.add(label);
    more.forEach(value -> add(label, value));
    return this;
  }

  public List<Fact> facts() {
    return values.entrySet().stream()
        .map(e -> new Fact(e.getKey(), List.copyOf(e.getValue()), inline.contains(e.getKey())))
        .toList();
  }
}
