package org.stemma.model;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How {@link Codec} writes and reads the values of one type. */
final class Shape {
  private enum Kind {
    TEXT,
    INT,
    LONG,
    FLAG,
    CONSTANT,
    LIST,
    SET,
    RECORD
  }

  private final Class<?> type;
  private final Kind kind;
  private final Shape[] parts;
  private final Field[] fields;
  private final Object[] constants;
  private final @Nullable Constructor<?> constructor;

  /** What a component of this type is when it is left out. */
  private final @Nullable Object empty;

  Shape(Type generic) {
    type = (Class<?>) (generic instanceof ParameterizedType many ? many.getRawType() : generic);
    kind = kindOf(type);
    constants = kind == Kind.CONSTANT ? type.getEnumConstants() : new Object[0];
    RecordComponent[] components =
        kind == Kind.RECORD ? type.getRecordComponents() : new RecordComponent[0];
    if (components.length > Long.SIZE) {
      throw new IllegalArgumentException(type + " has too many components to pack");
    }
    parts =
        (generic instanceof ParameterizedType many
                ? Arrays.stream(many.getActualTypeArguments())
                : Arrays.stream(components).map(RecordComponent::getGenericType))
            .map(Shape::new)
            .toArray(Shape[]::new);
    fields = new Field[components.length];
    try {
      for (int i = 0; i < fields.length; i++) {
        fields[i] = type.getDeclaredField(components[i].getName());
        fields[i].setAccessible(true);
      }
      Class<?>[] types = Arrays.stream(fields).map(Field::getType).toArray(Class<?>[]::new);
      constructor = kind == Kind.RECORD ? type.getDeclaredConstructor(types) : null;
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("Cannot pack " + type, e);
    }
    if (constructor != null) {
      constructor.setAccessible(true);
    }
    empty =
        switch (kind) {
          case TEXT -> "";
          case LIST -> List.of();
          case SET -> Set.of();
          case INT -> type.isPrimitive() ? Integer.valueOf(0) : null;
          case LONG -> type.isPrimitive() ? Long.valueOf(0) : null;
          case FLAG -> type.isPrimitive() ? Boolean.FALSE : null;
          case CONSTANT, RECORD -> null;
        };
  }

  void write(Object value, PackedBytes out) {
    switch (kind) {
      case TEXT -> out.writeText((String) value);
      case INT, LONG -> out.writeSigned(((Number) value).longValue());
      case FLAG -> out.writeNumber((Boolean) value ? 1 : 0);
      case CONSTANT -> out.writeNumber(placeOf(value));
      case LIST, SET -> writeAll(((Collection<?>) value).toArray(), out);
      case RECORD -> writeRecord(value, out);
    }
  }

  Object read(PackedBytes in) {
    return switch (kind) {
      case TEXT -> in.readText();
      case INT -> Integer.valueOf((int) in.readSigned());
      case LONG -> Long.valueOf(in.readSigned());
      case FLAG -> Boolean.valueOf(in.readNumber() != 0);
      case CONSTANT -> constants[(int) in.readNumber()];
      case LIST -> List.of(readAll(in));
      case SET -> Set.of(readAll(in));
      case RECORD -> readRecord(in);
    };
  }

  void describe(Set<String> lines) {
    List<String> names = new ArrayList<>();
    Arrays.stream(constants).forEach(constant -> names.add(((Enum<?>) constant).name()));
    for (int i = 0; i < fields.length; i++) {
      names.add(fields[i].getName() + ":" + parts[i].name());
    }
    if (!names.isEmpty()) {
      lines.add(name() + " " + String.join(" ", names));
    }
    Arrays.stream(parts).forEach(part -> part.describe(lines));
  }

  private String name() {
    String name = type.getName().substring(type.getName().lastIndexOf('.') + 1).replace('$', '.');
    return kind == Kind.LIST || kind == Kind.SET ? name + "<" + parts[0].name() + ">" : name;
  }

  @SuppressWarnings("EnumOrdinal") // A test holds the order of the constants that are stored.
  private static int placeOf(Object constant) {
    return ((Enum<?>) constant).ordinal();
  }

  private void writeAll(Object[] values, PackedBytes out) {
    out.writeNumber(values.length);
    for (Object value : values) {
      parts[0].write(value, out);
    }
  }

  private Object[] readAll(PackedBytes in) {
    Object[] values = new Object[(int) in.readNumber()];
    for (int i = 0; i < values.length; i++) {
      values[i] = parts[0].read(in);
    }
    return values;
  }

  private void writeRecord(Object record, PackedBytes out) {
    @Nullable Object[] values = new Object[fields.length];
    long present = 0;
    try {
      for (int i = 0; i < fields.length; i++) {
        Object value = fields[i].get(record);
        if (value != null && !parts[i].isEmpty(value)) {
          values[i] = value;
          present |= 1L << i;
        }
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Cannot pack " + type, e);
    }
    out.writeNumber(present);
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      if (value != null) {
        parts[i].write(value, out);
      }
    }
  }

  private boolean isEmpty(Object value) {
    return switch (kind) {
      case TEXT -> ((String) value).isEmpty();
      case LIST, SET -> ((Collection<?>) value).isEmpty();
      case INT, LONG, FLAG -> value.equals(empty);
      case CONSTANT, RECORD -> false;
    };
  }

  private Object readRecord(PackedBytes in) {
    long present = in.readNumber();
    @Nullable Object[] values = new Object[parts.length];
    for (int i = 0; i < parts.length; i++) {
      values[i] = (present >>> i & 1) == 0 ? parts[i].empty : parts[i].read(in);
    }
    try {
      return requireNonNull(constructor).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot unpack " + type, e);
    }
  }

  private static Kind kindOf(Class<?> type) {
    if (type.isRecord() || type.isEnum()) {
      return type.isRecord() ? Kind.RECORD : Kind.CONSTANT;
    }
    return switch (type.getName()) {
      case "java.lang.String" -> Kind.TEXT;
      case "int", "java.lang.Integer" -> Kind.INT;
      case "long", "java.lang.Long" -> Kind.LONG;
      case "boolean", "java.lang.Boolean" -> Kind.FLAG;
      case "java.util.List" -> Kind.LIST;
      case "java.util.Set" -> Kind.SET;
      default -> throw new IllegalArgumentException("Cannot pack " + type);
    };
  }
}
