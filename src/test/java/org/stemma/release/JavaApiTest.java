package org.stemma.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.annotation.Internal;

/** The comparison of Java types must fail on what breaks a program, and on nothing else. */
class JavaApiTest {
  @TempDir Path folder;

  @Test
  void namesEachChangeThatBreaksAProgram() throws IOException {
    assertThat(
            broken(
                """
                public record Book(String title) {}
                public enum Colour { RED, BLUE }
                public interface Shelf {}
                public static class Base { protected void hook() {} public void run() {} }
                public static class Closed {}
                public static class Hidden {}
                public static class Marked {}
                public void marked() {}
                public void read() {}
                public java.util.List<String> names() { return null; }
                """,
                """
                public record Book(String title, int year) {}
                public enum Colour { RED }
                public interface Shelf { @Internal int size(); }
                public static class Base { public final void run() {} }
                public static final class Closed {}
                static class Hidden {}
                @Internal public static class Marked {}
                @Internal public void marked() {}
                public void read() throws java.io.IOException {}
                public java.util.List<Long> names() { return null; }
                """))
        .containsExactlyInAnyOrder(
            "Api$Book: lost \"new(String)\"",
            "Api$Colour: lost \"static Api$Colour BLUE\"",
            "Api$Shelf: now requires int size()",
            "Api$Base: lost \"protected void hook()\"",
            "Api$Base: now requires no override of void run()",
            "Api$Closed: lost \"can be extended\"",
            "Api$Hidden: is gone",
            "Api$Marked: is gone",
            "Api: lost \"void marked()\"",
            "Api: lost \"void read()\"",
            "Api: lost \"List<String> names()\"");
  }

  @Test
  void passesAdditionsAndChangesToWhatIsInternal() throws IOException {
    assertThat(
            broken(
                """
                public record Book(String title) {}
                public enum Colour { RED }
                public interface Shelf { int size(); }
                public static class Child { public void moved() {} }
                @Internal public static class Gone { public static class Nested {} }
                @Internal public void gone() {}
                """,
                """
                public record Book(String title, int year) {
                  public Book(String title) { this(title, 0); }
                }
                public enum Colour { RED, BLUE }
                public interface Shelf { default int size() { return 0; } default void added() {} }
                public static class Parent { public void moved() {} }
                public static class Child extends Parent {}
                """))
        .isEmpty();
  }

  private List<String> broken(String before, String after) throws IOException {
    return compiled("before", before).brokenBy(compiled("after", after));
  }

  private Promises compiled(String name, String members) throws IOException {
    Path classes = Files.createDirectory(folder.resolve(name));
    Path source =
        Files.writeString(
            classes.resolve("Api.java"),
            "import " + Internal.class.getName() + "; public class Api {" + members + "}");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, usual)) {
      thread.setContextClassLoader(loader);
      return JavaApi.of(new ClassFileImporter().importPath(classes));
    } finally {
      thread.setContextClassLoader(usual);
    }
  }
}
