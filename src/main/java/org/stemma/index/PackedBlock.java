package org.stemma.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.stemma.model.Codec;
import org.stemma.model.Entity;
import org.stemma.model.Manifestation;
import org.stemma.model.Nomen;
import org.stemma.model.WorkBlock;

/** The stored form of a work and its home editions, with a digest of the whole block. */
final class PackedBlock {
  private final byte[] work;
  private final Map<String, byte[]> editions = new HashMap<>();
  private final CRC32 low = new CRC32();
  private final CRC32C high = new CRC32C();

  PackedBlock(WorkBlock block) {
    work = digested(block.work());
    for (Manifestation edition : block.manifestations()) {
      if (edition.embodiments().get(0).workId().equals(block.work().id())) {
        editions.put(edition.id(), digested(edition));
      } else {
        // Packing all of an anthology for each work in it would take quadratic time.
        digest(edition.id() + " " + edition.changed());
        edition.items().forEach(this::digested);
      }
    }
    for (Entity entity : new TreeMap<>(block.entities()).values()) {
      for (Nomen nomen : entity.nomens()) {
        digest(nomen.heading().name());
        digest(nomen.heading().originalScript());
      }
    }
  }

  byte[] work() {
    return work;
  }

  byte[] edition(String id) {
    return requireNonNull(editions.get(id));
  }

  long digest() {
    return (high.getValue() << 32) | low.getValue();
  }

  private byte[] digested(Object value) {
    byte[] packed = Codec.pack(value);
    digest(packed);
    return packed;
  }

  private void digest(String text) {
    digest(text.getBytes(UTF_8));
  }

  private void digest(byte[] bytes) {
    low.update(bytes);
    high.update(bytes);
  }
}
