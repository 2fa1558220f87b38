package org.stemma.index;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.dataformat.smile.SmileGenerator;
import com.fasterxml.jackson.dataformat.smile.databind.SmileMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;

/**
 * Packs records by position, without the names that the store's {@link Codec} keeps, in little more
 * than half the room. The index can afford that, since it is rebuilt when a record changes shape.
 */
public final class Packing {
  private static final ObjectMapper MAPPER =
      SmileMapper.builder()
          .enable(SmileGenerator.Feature.CHECK_SHARED_STRING_VALUES)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .annotationIntrospector(new RecordsAsArrays())
          .build();

  private static final class RecordsAsArrays extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    @Override
    public JsonFormat.Value findFormat(Annotated annotated) {
      return annotated instanceof AnnotatedClass && annotated.getRawType().isRecord()
          ? JsonFormat.Value.forShape(JsonFormat.Shape.ARRAY)
          : super.findFormat(annotated);
    }
  }

  private Packing() {}

  static byte[] pack(Object value) {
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

  /** A number that changes when the components of these records, or of any inside them, do. */
  static int shapeOf(Type... types) {
    int shape = 0;
    for (Type type : types) {
      if (type instanceof ParameterizedType collection) {
        shape = 31 * shape + shapeOf(collection.getActualTypeArguments());
      } else if (type instanceof Class<?> plain && plain.isRecord()) {
        for (RecordComponent part : plain.getRecordComponents()) {
          shape = 31 * shape + part.getName().hashCode() + shapeOf(part.getGenericType());
        }
      }
    }
    return shape;
  }
}
