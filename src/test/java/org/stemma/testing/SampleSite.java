package org.stemma.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;

/** The sample catalogue, imported and served once for all tests. They must not change it. */
public final class SampleSite {
  private static final TestLibrary LIBRARY = load();
  private static final String ADDRESS = LIBRARY.serve();

  private SampleSite() {}

  public static TestLibrary library() {
    return LIBRARY;
  }

  /** The address of a path such as "/search?q=ibsen". */
  public static String url(String path) {
    return ADDRESS + path;
  }

  public static HttpResponse<String> get(String path, String... headers) {
    return Http.get(url(path), headers);
  }

  private static TestLibrary load() {
    try {
      return new TestLibrary(
              Files.createTempDirectory(
                  Files.createDirectories(Path.of("target", "test-data")), "sample"))
          .withSample();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
