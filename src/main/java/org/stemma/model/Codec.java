package org.stemma.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.smile.databind.SmileMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Packs the model's records for the store and the index. Empty values take no room. */
public final class Codec {
  private static final ObjectMapper MAPPER =
      SmileMapper.builder()
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_EMPTY, JsonInclude.Include.ALWAYS))
          .defaultSetterInfo(JsonSetter.Value.empty())
          .withConfigOverride(String.class, o -> o.setSetterInfo(absentIsEmpty()))
          .withConfigOverride(List.class, o -> o.setSetterInfo(absentIsEmpty()))
          .withConfigOverride(Set.class, o -> o.setSetterInfo(absentIsEmpty()))
          .withConfigOverride(Map.class, o -> o.setSetterInfo(absentIsEmpty()))
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();

  private Codec() {}

  private static JsonSetter.Value absentIsEmpty() {
    return JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY);
  }

  public static byte[] pack(Object value) {
    try {
      return MAPPER.writeValueAsBytes(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static <T> T unpack(byte[] packed, Class<T> type) {
    try {
      return MAPPER.readValue(packed, type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
