package org.stemma.rdf.graph;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.function.Supplier;
import org.stemma.annotation.Internal;

/** What was lately found of nodes that many records share, such as an author's heading. */
@Internal
public final class SharedNodeCache {
  /** For each cache of a file that is being read: a small share of whatever heap there is. */
  public static final long CACHE_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 24, 32 << 20);

  /** An answer, and the statements that led to it. */
  public record Finding(Object value, List<Triple> trail) {}

  private final Cache<List<Object>, Finding> recent =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(CACHE_BYTES)
          .<List<Object>, Finding>weigher((key, finding) -> Triple.weight(finding.trail()))
          .build();

  public Finding of(RdfTerm node, Object question, Supplier<Finding> search) {
    List<Object> key = List.of(node, question);
    // One search may need another, which the cache's own loading does not allow.
    Finding finding = recent.getIfPresent(key);
    if (finding == null) {
      finding = search.get();
      recent.put(key, finding);
    }
    return finding;
  }
}
