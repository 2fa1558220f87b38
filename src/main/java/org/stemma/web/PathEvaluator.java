package org.stemma.web;

import static java.util.stream.Collectors.toMap;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;

/**
 * Evaluates plain paths such as {@code ${hit.cover.title}} directly, and leaves the rest to OGNL.
 * Thymeleaf's own shortcut knows only JavaBeans, so each read of a record would take the slow way.
 */
final class PathEvaluator implements IStandardVariableExpressionEvaluator {
  private static final Pattern PATH =
      Pattern.compile("(?!(true|false|null)\\b)[a-z]\\w*(\\.\\w+(\\(\\))?)*");
  private static final Object NOT_PLAIN = new Object();
  private static final ClassValue<Map<String, Method>> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
          return type.getName().startsWith("org.stemma.") ? accessors(type) : Map.of();
        }
      };

  private final IStandardVariableExpressionEvaluator ognl;
  private final Map<String, List<String>> paths = new ConcurrentHashMap<>();

  PathEvaluator(IStandardVariableExpressionEvaluator ognl) {
    this.ognl = ognl;
  }

  @Override
  public @Nullable Object evaluate(
      IExpressionContext context,
      IStandardVariableExpression expression,
      StandardExpressionExecutionContext execution) {
    List<String> path = paths.computeIfAbsent(expression.getExpression(), PathEvaluator::steps);
    if (path.isEmpty()
        || expression.getUseSelectionAsRoot()
        || execution.getPerformTypeConversion()) {
      return ognl.evaluate(context, expression, execution);
    }
    Object value = context.getVariable(path.get(0));
    for (int i = 1; i < path.size(); i++) {
      value = value == null ? NOT_PLAIN : read(value, path.get(i));
      if (NOT_PLAIN.equals(value)) {
        return ognl.evaluate(context, expression, execution);
      }
    }
    return value;
  }

  private static List<String> steps(String expression) {
    return PATH.matcher(expression).matches()
        ? List.of(expression.replace("()", "").split("\\."))
        : List.of();
  }

  private static @Nullable Object read(Object owner, String name) {
    if (name.equals("isEmpty") && owner instanceof String text) {
      return text.isEmpty();
    }
    if (name.equals("isEmpty") && owner instanceof Collection<?> collection) {
      return collection.isEmpty();
    }
    Method accessor = ACCESSORS.get(owner.getClass()).get(name);
    try {
      return accessor == null ? NOT_PLAIN : accessor.invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot read " + name + " of " + owner.getClass(), e);
    }
  }

  private static Map<String, Method> accessors(Class<?> type) {
    return Stream.of(type.getDeclaredMethods(), type.getMethods())
        .flatMap(Arrays::stream)
        .filter(method -> method.getParameterCount() == 0 && method.trySetAccessible())
        .collect(toMap(Method::getName, method -> method, (first, second) -> first));
  }
}
