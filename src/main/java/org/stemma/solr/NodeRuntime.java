package org.stemma.solr;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Solr node in this JVM, in a class loader of its own because it needs an older Jetty. */
final class NodeRuntime implements AutoCloseable {
  private static final Map<String, String> SYSTEM_PROPERTIES =
      Map.of(
          // Errors reach Stemma in responses, and Solr's own log would hold readers' queries.
          "org.slf4j.simpleLogger.log.org.apache.solr", "off",
          "org.slf4j.simpleLogger.log.org.eclipse.jetty", "error",
          // The store's queue of changes does the work of Solr's update log.
          "stemma.updateLog", "false",
          // Stemma uses the first API only, and the second is slow to start.
          "disable.v2.api", "true",
          "disable.configEdit", "true");

  private static @Nullable ClassLoader sharedLoader;

  private final Object server;
  private final int port;

  private NodeRuntime(Object server, int port) {
    this.server = server;
    this.port = port;
  }

  /** Returns once the node has loaded its indexes. */
  static NodeRuntime start(Path home, String user, String secret) {
    SYSTEM_PROPERTIES.forEach(System.getProperties()::putIfAbsent);
    Thread thread = Thread.currentThread();
    ClassLoader previous = thread.getContextClassLoader();
    try {
      ClassLoader loader = loader();
      thread.setContextClassLoader(loader);
      Class<?> resource = loader.loadClass("org.eclipse.jetty.util.resource.Resource");
      Class<?> xml = loader.loadClass("org.eclipse.jetty.xml.XmlConfiguration");
      Object file =
          resource
              .getMethod("newResource", URL.class)
              .invoke(null, NodeRuntime.class.getResource("/solr/jetty.xml"));
      Object configuration = xml.getConstructor(resource).newInstance(file);
      map(configuration, "getProperties")
          .putAll(Map.of("home", home.toString(), "user", user, "secret", secret));
      Map<String, Object> objects = map(configuration, "getIdMap");
      Object server = xml.getMethod("configure").invoke(configuration);
      return new NodeRuntime(server, (Integer) requireNonNull(objects.get("port")));
    } catch (ReflectiveOperationException | IOException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new SolrAwayException("The built-in Solr did not start: " + cause, e);
    } finally {
      thread.setContextClassLoader(previous);
    }
  }

  int port() {
    return port;
  }

  @Override
  public void close() {
    // After Ctrl-C this thread is interrupted, which would cut short the closing of the indexes.
    boolean interrupted = Thread.interrupted();
    try {
      server.getClass().getMethod("stop").invoke(server);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("The built-in Solr did not stop", e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** The jars that Solr runs on: Stemma's libraries, with Solr's Jetty in place of the site's. */
  static List<Path> jars() throws IOException {
    Path lib = Path.of(System.getProperty("stemma.lib", "lib"));
    try (Stream<Path> jetty = Files.list(lib.resolve("solr-jetty"));
        Stream<Path> others = Files.list(lib)) {
      return Stream.concat(
              jetty,
              others.filter(
                  jar ->
                      !jar.getFileName()
                          .toString()
                          .matches("(jetty|javalin|jena|stemma|sqlite|styles|locales)-.*")))
          .filter(jar -> jar.toString().endsWith(".jar"))
          .sorted()
          .toList();
    }
  }

  private static synchronized ClassLoader loader() throws IOException {
    if (sharedLoader == null) {
      List<URL> urls = new ArrayList<>();
      for (Path jar : jars()) {
        urls.add(jar.toUri().toURL());
      }
      sharedLoader =
          new URLClassLoader(
              "solr", urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
    return sharedLoader;
  }

  @SuppressWarnings("unchecked")
  private static Map<String, Object> map(Object owner, String getter)
      throws ReflectiveOperationException {
    return (Map<String, Object>) owner.getClass().getMethod(getter).invoke(owner);
  }
}
