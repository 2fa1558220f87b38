package org.stemma.web;

import static java.util.stream.Collectors.toMap;

import com.ibm.icu.text.MessageFormat;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.stemma.model.StemmaException;
import org.stemma.settings.Settings;

/** Loads the messages of each language offered, and picks the language for a request. */
final class Translations {
  private static final String ATTRIBUTE = Wording.class.getName();
  private static final Map<String, String> READ_AS = Map.of("no", "nb", "nn", "nb");

  private final Theme theme;
  private final List<String> bundles = new ArrayList<>(List.of("web", "model"));
  private final List<String> tags;
  private final List<Wording> offered;

  Translations(Settings settings, Theme theme, List<String> modules) {
    this.theme = theme;
    bundles.addAll(modules);
    tags = settings.list("web.languages");
    if (tags.isEmpty()) {
      throw new StemmaException(
          "The setting web.languages needs at least one language, such as en.");
    }
    offered = tags.stream().map(this::load).toList();
  }

  /** The default language first. */
  List<Wording> offered() {
    return offered;
  }

  Wording of(Context ctx) {
    Wording known = ctx.attribute(ATTRIBUTE);
    if (known != null) {
      return known;
    }
    Wording chosen =
        Stream.of(
                ctx.queryParam(LanguageChoice.PARAMETER),
                ctx.cookie(LanguageChoice.COOKIE),
                ctx.header("Accept-Language"))
            .filter(Objects::nonNull)
            .flatMap(Translations::wishes)
            .flatMap(wish -> matching(wish).stream())
            .findFirst()
            .orElse(offered.get(0));
    Wording words = theme.reloads() ? load(chosen.tag()) : chosen;
    ctx.attribute(ATTRIBUTE, words);
    ctx.res().addHeader("Vary", "Accept-Language, Cookie");
    return words;
  }

  private static Stream<String> wishes(String header) {
    try {
      return Locale.LanguageRange.parse(header).stream()
          .filter(range -> range.getWeight() > 0)
          .map(Locale.LanguageRange::getRange);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      return Stream.empty();
    }
  }

  private Optional<Wording> matching(String wish) {
    String language = Locale.forLanguageTag(wish).getLanguage();
    String readAs = READ_AS.getOrDefault(language, language);
    return Stream.concat(
            offered.stream().filter(words -> words.tag().equalsIgnoreCase(wish)),
            offered.stream().filter(words -> words.locale().getLanguage().equals(readAs)))
        .findFirst();
  }

  private Wording load(String tag) {
    Locale locale = Locale.forLanguageTag(tag);
    Map<String, String> builtIn = builtIn(locale.getLanguage());
    Map<String, String> own = own(tag);
    if (builtIn.isEmpty() && own.isEmpty()) {
      throw new StemmaException(
          "The setting web.languages names \""
              + tag
              + "\", but the data folder has no messages in theme/messages/"
              + tag
              + ".properties.");
    }
    Map<String, String> messages = builtIn("en");
    messages.putAll(builtIn);
    messages.putAll(own);
    // A message that the library wrote in one language only must not break its pages in the others.
    tags.forEach(other -> own(other).forEach(messages::putIfAbsent));
    return new Wording(locale, messages);
  }

  private Map<String, String> builtIn(String language) {
    Map<String, String> messages = new HashMap<>();
    for (String bundle : bundles) {
      String path = "org/stemma/messages/" + bundle + "_" + language + ".properties";
      theme.text(path).ifPresent(text -> messages.putAll(parse(text, path)));
    }
    return messages;
  }

  private Map<String, String> own(String tag) {
    String path = "messages/" + tag + ".properties";
    Map<String, String> messages = parse(theme.text(path).orElse(""), path);
    messages.replaceAll((key, message) -> checked(message, key, path));
    return messages;
  }

  private static String checked(String message, String key, String file) {
    try {
      return new MessageFormat(message).toPattern();
    } catch (IllegalArgumentException e) {
      throw new StemmaException(
          "In theme/" + file + ", " + key + " cannot be read: " + e.getMessage(), e);
    }
  }

  static Map<String, String> parse(String text, String file) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text));
    } catch (IOException | IllegalArgumentException e) {
      throw new StemmaException("Cannot read the messages in " + file + ": " + e.getMessage(), e);
    }
    return properties.stringPropertyNames().stream()
        .collect(toMap(key -> key, properties::getProperty));
  }
}
