package org.stemma.store;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.smile.databind.SmileMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.stemma.model.Codec;

/** Unpacks the store's values, whichever format of the store they were written in. */
final class Values {
  /** Format 1 packed them as Smile, with names, leaving out what was empty. */
  private static final class FirstFormat {

    static final JsonSetter.Value ABSENT_IS_EMPTY = JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY);
    static final ObjectMapper MAPPER =
        SmileMapper.builder()
            .withConfigOverride(String.class, o -> o.setSetterInfo(ABSENT_IS_EMPTY))
            .withConfigOverride(List.class, o -> o.setSetterInfo(ABSENT_IS_EMPTY))
            .withConfigOverride(Set.class, o -> o.setSetterInfo(ABSENT_IS_EMPTY))
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();
  }

  private static final byte[] SMILE_HEADER = {':', ')', '\n'};

  private Values() {}

  static <T> T unpack(byte[] packed, Class<T> type) {
    if (!Arrays.equals(
        packed,
        0,
        Math.min(packed.length, SMILE_HEADER.length),
        SMILE_HEADER,
        0,
        SMILE_HEADER.length)) {
      return Codec.unpack(packed, type);
    }
    try {
      return FirstFormat.MAPPER.readValue(packed, type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
