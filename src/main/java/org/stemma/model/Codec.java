package org.stemma.model;

import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Packs records for the store and the index: a bit for each component that is not empty, then those
 * components. Jackson's Smile, with its names, took twice the room and several times as long.
 *
 * <p>Components and enum constants are known by their places, so a record that is stored may only
 * gain them at its end. What was packed before then lacks the new component, which reads as empty.
 */
public final class Codec {
  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return new Shape(type);
        }
      };

  private Codec() {}

  /** Takes a text, or a record of texts, numbers, enums, lists, sets and other such records. */
  public static byte[] pack(Object value) {
    PackedBytes bytes = new PackedBytes();
    SHAPES.get(value.getClass()).write(value, bytes);
    return bytes.written();
  }

  public static <T> T unpack(byte[] packed, Class<T> type) {
    return type.cast(SHAPES.get(type).read(new PackedBytes(packed)));
  }

  /**
   * A line for each record and enum within these types, with its parts in the order that counts.
   */
  public static SortedSet<String> layout(Class<?>... types) {
    SortedSet<String> lines = new TreeSet<>();
    Arrays.stream(types).forEach(type -> SHAPES.get(type).describe(lines));
    return lines;
  }
}
