package org.stemma.web.api.call;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.stemma.annotation.Internal;
import org.stemma.model.Coded;

/** What the OpenAPI document says of a shape or one of its fields. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.RECORD_COMPONENT})
@Internal
public @interface Doc {
  String value();

  /** The enum whose codes a {@code Term} takes. */
  Class<? extends Coded>[] codes() default {};
}
