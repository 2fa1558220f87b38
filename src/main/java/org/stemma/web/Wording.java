package org.stemma.web;

import static java.util.stream.Collectors.joining;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.util.ULocale;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.index.Facet;
import org.stemma.index.ReaderTitle;
import org.stemma.index.WorkSummary;
import org.stemma.model.Coded;
import org.stemma.model.Title;
import org.stemma.model.Work;
import org.stemma.model.Years;
import org.stemma.text.Languages;

/** The interface's words in one language. Templates have it as {@code words}. */
public final class Wording {
  private static final ClassValue<String> KEY_STARTS =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
          String name = type.getName().substring(type.getPackageName().length() + 1);
          return name.replaceAll("\\$\\d*", "")
                  .replaceAll("(?<=.)(?=[A-Z])", "-")
                  .toLowerCase(Locale.ROOT)
              + ".";
        }
      };

  private final Locale locale;
  private final Map<String, String> messages;
  private final Map<String, MessageFormat> formats = new ConcurrentHashMap<>();
  private final Cache<String, String> languageNames =
      Caffeine.newBuilder().maximumSize(1000).build();
  private final com.ibm.icu.number.LocalizedNumberFormatter numbers;
  private final String marcLanguage;

  Wording(Locale locale, Map<String, String> messages) {
    this.locale = locale;
    this.messages = messages;
    numbers = com.ibm.icu.number.NumberFormatter.withLocale(locale);
    // Records rarely tell Bokmål from other Norwegian.
    marcLanguage =
        Languages.normalise(locale.getLanguage().equals("nb") ? "no" : locale.getLanguage())
            .orElse("");
  }

  public Locale locale() {
    return locale;
  }

  /** The BCP 47 tag: "fr". */
  public String tag() {
    return locale.toLanguageTag();
  }

  /** The MARC code of this language: "fre". */
  public String marcLanguage() {
    return marcLanguage;
  }

  /** A message, in ICU's format. Numbers get separators, so give a year as a string. */
  public String text(String key, Object... arguments) {
    String message = messages.get(key);
    if (message == null) {
      throw new IllegalStateException("Missing message " + key);
    }
    if (arguments.length == 0) {
      return message;
    }
    MessageFormat format =
        formats.computeIfAbsent(key, unused -> new MessageFormat(message, locale));
    synchronized (format) {
      return format.format(arguments);
    }
  }

  public boolean has(String key) {
    return messages.containsKey(key);
  }

  /** The name of a constant. That of Item.Status.ON_LOAN is the message item-status.on-loan. */
  public String label(Coded constant) {
    return messages.getOrDefault(key(constant), constant.code());
  }

  /** A work's title as editions in this language have it, or else its own. */
  @Internal
  public Title title(WorkSummary work) {
    return ReaderTitle.of(work, locale);
  }

  @Internal
  public Title title(Work work) {
    return ReaderTitle.of(work, locale);
  }

  /** The name of a language, from its MARC code. */
  public String language(String code) {
    return languageNames.get(code, unused -> Languages.name(code, locale));
  }

  /**
   * The name of a facet's value: a message for a fixed code, else the label that the search gave.
   */
  public String facetValue(Facet facet, String value, String label) {
    if (facet == Facet.LANGUAGE || facet == Facet.ORIGINAL_LANGUAGE) {
      return language(value);
    }
    String key =
        switch (facet) {
          case FORMAT, CONTENT_TYPE -> facet.code() + "." + value;
          case AUDIENCE -> "trait.for-" + value;
          case ACCESSIBILITY, CARRIER -> "trait." + value;
          default -> "facet." + facet.code() + "." + value;
        };
    return messages.getOrDefault(key, label);
  }

  /** Facts in one line, less the empty and the repeated: "Audiobook · French". */
  public static String dotted(String... facts) {
    return Stream.of(facts).filter(fact -> !fact.isEmpty()).distinct().collect(joining(" · "));
  }

  public String number(long number) {
    return numbers.format(number).toString();
  }

  public String date(LocalDate date) {
    return DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG).withLocale(locale).format(date);
  }

  /** "A, B and C". */
  public String list(List<String> parts) {
    return ListFormatter.getInstance(locale).format(parts);
  }

  /** "1867", "1950–1989", "1950–", "ca. 1850", "1960s", "20th century" or nothing. */
  public String years(@Nullable Years years) {
    if (years == null) {
      return "";
    }
    return switch (years.precision()) {
      case EXACT -> span(years);
      case ABOUT -> text("year.about", span(years));
      case DECADE -> text("year.decade", year(years.from()));
      case CENTURY -> text("year.century", years.from() / 100 + 1);
      case UNKNOWN -> "";
    };
  }

  private String span(Years years) {
    Integer to = years.to();
    if (to == null) {
      return year(years.from()) + "–";
    }
    return to == years.from() ? year(to) : year(years.from()) + "–" + year(to);
  }

  /** "1867", "700 BC" or, for null, nothing. */
  public String year(@Nullable Integer year) {
    if (year == null) {
      return "";
    }
    return year < 0 ? text("year.bc", Integer.toString(-year)) : year.toString();
  }

  /** "ltr" or "rtl". */
  public String direction() {
    return ULocale.forLocale(locale).isRightToLeft() ? "rtl" : "ltr";
  }

  /** What the language calls itself. */
  String ownName() {
    return language(marcLanguage.isEmpty() ? tag() : marcLanguage);
  }

  static String key(Coded constant) {
    return KEY_STARTS.get(constant.getClass()) + constant.code();
  }
}
