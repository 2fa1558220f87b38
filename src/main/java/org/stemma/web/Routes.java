package org.stemma.web;

import io.javalin.config.RoutesConfig;

/** A module of the site: some pages or endpoints, with their messages. */
public interface Routes extends AutoCloseable {
  /** Adds the module's handlers. Paths are given without the site's prefix. */
  void register(Site site, RoutesConfig routes);

  /**
   * Names the module's message files: those of "find" are messages/find_en.properties and so on.
   */
  default String name() {
    String packageName = getClass().getPackageName();
    return packageName.substring(packageName.lastIndexOf('.') + 1);
  }

  /** Called when the server has stopped. */
  @Override
  default void close() {}
}
