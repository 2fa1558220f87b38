package org.stemma.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stemma.model.StemmaException;
import org.stemma.settings.DataFolder;
import org.stemma.settings.FileFailure;
import org.stemma.settings.Settings;
import org.stemma.text.Resources;

/** The files that give the site its look: those in the data folder's theme/, else Stemma's own. */
final class Theme {
  private static final Pattern SAFE_PATH =
      Pattern.compile("[\\w-][\\w .-]*(/[\\w-][\\w .-]*)*", Pattern.UNICODE_CHARACTER_CLASS);

  private final Path folder;
  private final boolean reloads;
  private final String logo;
  private final String accentRules;

  Theme(Settings settings, DataFolder data) {
    folder = data.theme();
    reloads = settings.flag("theme.reload");
    logo = settings.text("theme.logo");
    accentRules = Accent.rules(settings.text("theme.accent"));
    if (!logo.isEmpty() && bytes("static/" + logo).isEmpty()) {
      throw new StemmaException(
          "The setting theme.logo names "
              + logo
              + ", which is not in "
              + folder.resolve("static")
              + ".");
    }
  }

  /** Whether files are read again for each request. */
  boolean reloads() {
    return reloads;
  }

  String logo() {
    return logo;
  }

  Optional<byte[]> bytes(String path) {
    if (!SAFE_PATH.matcher(path).matches()) {
      return Optional.empty();
    }
    Optional<Path> own = own(path);
    try (InputStream in =
        own.isPresent()
            ? Files.newInputStream(own.get())
            : Theme.class.getResourceAsStream("/" + path)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  Optional<String> text(String path) {
    if (path.equals("static/css/accent.css")) {
      return Optional.of(accentRules);
    }
    try {
      Optional<Path> own = own(path);
      return own.isPresent()
          ? Optional.of(Resources.edited(own.get()))
          : bytes(path).map(bytes -> new String(bytes, UTF_8));
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  private Optional<Path> own(String path) {
    try {
      return SAFE_PATH.matcher(path).matches()
          ? Optional.of(folder.resolve(path)).filter(Files::isRegularFile)
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private StemmaException unreadable(String path, IOException e) {
    return new StemmaException(
        "Cannot read " + folder.resolve(path) + ": " + FileFailure.cause(e), e);
  }
}
