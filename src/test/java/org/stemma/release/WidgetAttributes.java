package org.stemma.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.stemma.testing.Browser;

/** The widgets' elements, and the attributes that change what each of them draws. */
final class WidgetAttributes {
  private static final String PROBE = "widgets.js";

  private WidgetAttributes() {}

  static Promises of(String site, Path folder) throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("host.html"),
            "<!doctype html><html lang=en><title>Host</title><body><script src='"
                + site
                + "/widget.js'></script>");
    Object facts =
        Browser.fresh()
            .open(page.toUri())
            .driver()
            .executeScript(Files.readString(Release.FOLDER.resolve(PROBE)) + "return describe();");
    Promises promises = new Promises();
    for (Object fact : (List<?>) facts) {
      String[] parts = fact.toString().split(" ", 2);
      promises.add(parts[0], parts[1]);
    }
    return promises;
  }
}
