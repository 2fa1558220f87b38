package org.stemma.release;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.stemma.cli.Stemma;

/** The types and members that another program can compile against, less those marked internal. */
final class JavaApi {
  // By name, because the first release does not have the class.
  private static final String INTERNAL = "org.stemma.annotation.Internal";

  private static final Set<String> OF_EVERY_OBJECT =
      Set.of("equals(Object)", "hashCode()", "toString()");

  private final Promises promises = new Promises();
  private final Set<Member> internal = new HashSet<>();

  private JavaApi() {}

  static Promises ofStemma() {
    return of(
        new ClassFileImporter()
            .importUrl(Stemma.class.getProtectionDomain().getCodeSource().getLocation()));
  }

  /** Reflection cannot see the mark, so it is read from the class files. */
  static Promises of(JavaClasses classes) {
    JavaApi api = new JavaApi();
    classes.stream()
        .flatMap(type -> type.getMembers().stream())
        .filter(member -> member.isAnnotatedWith(INTERNAL))
        .map(JavaMember::reflect)
        .forEach(api.internal::add);
    classes.stream()
        .filter(JavaApi::isOffered)
        .sorted(Comparator.comparing(JavaClass::getName))
        .forEach(type -> api.describe(type.reflect()));
    return api.promises;
  }

  private static boolean isOffered(JavaClass type) {
    return (type.getModifiers().contains(JavaModifier.PUBLIC)
            || type.getModifiers().contains(JavaModifier.PROTECTED))
        && !type.isAnnotatedWith(INTERNAL)
        && type.getEnclosingClass().map(JavaApi::isOffered).orElse(true);
  }

  private void describe(Class<?> type) {
    String name = type.getName();
    promises.add(name, "is " + kind(type) + " " + variables(type.getTypeParameters()));
    supertypes(type).forEach(parent -> promises.add(name, "is a " + name(parent)));
    boolean open = isOpen(type);
    if (open) {
      promises.add(name, "can be extended");
    }
    for (Member member : members(type)) {
      int modifiers = member.getModifiers();
      // Even an internal method breaks another program's subclass, if it is abstract.
      if (open && Modifier.isAbstract(modifiers)) {
        promises.add(name, Promises.REQUIRES + signature(member));
      }
      if (!internal.contains(member) && isVisible(member)) {
        promises.add(name, signature(member));
        if (Modifier.isPublic(modifiers)
            && member instanceof Constructor<?>
            && !Modifier.isAbstract(type.getModifiers())) {
          promises.add(name, "can be instantiated");
        }
        if (open && member instanceof Method && Modifier.isFinal(modifiers)) {
          promises.add(name, Promises.REQUIRES + "no override of " + signature(member));
        }
      }
    }
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return type.isAnnotation() ? "annotation" : "interface";
    }
    return type.isMemberClass() && !Modifier.isStatic(type.getModifiers())
        ? "inner class"
        : "class";
  }

  private static boolean isOpen(Class<?> type) {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface()
            || Arrays.stream(type.getDeclaredConstructors()).anyMatch(JavaApi::isVisible));
  }

  private static boolean isVisible(Member member) {
    return Modifier.isPublic(member.getModifiers()) || Modifier.isProtected(member.getModifiers());
  }

  private static Stream<Type> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()),
            Arrays.stream(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .flatMap(
            parent -> {
              Class<?> raw =
                  (Class<?>)
                      (parent instanceof ParameterizedType generic ? generic.getRawType() : parent);
              return Stream.concat(
                  Modifier.isPublic(raw.getModifiers()) ? Stream.of(parent) : Stream.empty(),
                  raw.getName().startsWith("java.") ? Stream.empty() : supertypes(raw));
            });
  }

  /** Inherited members count, so one may move to a supertype. */
  private static List<Member> members(Class<?> type) {
    List<Member> members = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    members.addAll(List.of(type.getMethods()));
    members.addAll(List.of(type.getFields()));
    Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
        .flatMap(
            owner ->
                Stream.<Member>concat(
                    Arrays.stream(owner.getDeclaredMethods()),
                    Arrays.stream(owner.getDeclaredFields())))
        .filter(member -> Modifier.isProtected(member.getModifiers()))
        .forEach(members::add);
    // What the JDK's classes hand down differs from one JDK to the next.
    members.removeIf(
        member ->
            member.isSynthetic()
                || (member.getDeclaringClass().getName().startsWith("java.")
                    && !Modifier.isAbstract(member.getModifiers()))
                || (member instanceof Method method
                    && OF_EVERY_OBJECT.contains(method.getName() + parameters(method))));
    return members;
  }

  private static String signature(Member member) {
    String modifiers =
        Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
    String rest;
    if (member instanceof Field field) {
      rest = name(field.getGenericType()) + " " + field.getName();
    } else {
      Executable code = (Executable) member;
      rest =
          variables(code.getTypeParameters())
              + (code instanceof Method method
                  ? name(method.getGenericReturnType()) + " " + method.getName()
                  : "new")
              + parameters(code)
              + checkedExceptions(code);
    }
    return (modifiers + " " + rest).strip();
  }

  private static String parameters(Executable code) {
    String list = names(code.getGenericParameterTypes(), ", ");
    return "(" + (code.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list) + ")";
  }

  private static String checkedExceptions(Executable code) {
    String list =
        Arrays.stream(code.getExceptionTypes())
            .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
            .map(JavaApi::name)
            .sorted()
            .collect(joining(", "));
    return list.isEmpty() ? "" : " throws " + list;
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
            .collect(joining(", ", "<", "> "));
  }

  private static String names(Type[] types, String separator) {
    return Arrays.stream(types).map(JavaApi::name).collect(joining(separator));
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("java\\.(lang|util)\\.(?=[A-Z])|org\\.stemma\\.", "");
  }
}
