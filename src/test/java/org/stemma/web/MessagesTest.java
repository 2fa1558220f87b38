package org.stemma.web;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemma.index.Clue;
import org.stemma.index.Facet;
import org.stemma.model.Attribute;
import org.stemma.model.Classification;
import org.stemma.model.Coded;
import org.stemma.model.ContentType;
import org.stemma.model.Embodiment;
import org.stemma.model.Format;
import org.stemma.model.Heading;
import org.stemma.model.Identifier;
import org.stemma.model.Item;
import org.stemma.model.Level;
import org.stemma.model.Link;
import org.stemma.model.Nomen;
import org.stemma.model.Relation;
import org.stemma.model.Role;
import org.stemma.model.Title;
import org.stemma.model.Trait;
import org.stemma.model.Work;
import org.stemma.search.BrowseList;
import org.stemma.search.DateFacet;
import org.stemma.search.Listing;
import org.stemma.search.SearchField;
import org.stemma.search.Sort;
import org.stemma.settings.Settings;

/** Holds every module's messages to the same standard. */
class MessagesTest {
  private static final Path FOLDER = Path.of("src/main/resources/org/stemma/messages");
  private static final List<String> LANGUAGES = Settings.defaults().list("web.languages");
  private static final List<Class<? extends Coded>> LABELLED =
      List.of(
          Attribute.class,
          Classification.Scheme.class,
          ContentType.class,
          Embodiment.Role.class,
          Format.class,
          Heading.Kind.class,
          Identifier.Scheme.class,
          Item.Status.class,
          Level.class,
          Link.Kind.class,
          Nomen.Category.class,
          Relation.class,
          Role.class,
          Title.Kind.class,
          Trait.class,
          Work.Kind.class,
          Facet.class,
          DateFacet.class,
          Sort.class,
          Listing.class,
          BrowseList.class,
          SearchField.class,
          Clue.Kind.class);

  static Stream<String> modules() throws IOException {
    return files(FOLDER).stream()
        .map(file -> file.getFileName().toString().split("_")[0])
        .distinct();
  }

  @ParameterizedTest
  @MethodSource("modules")
  void everyLanguageHasTheSameMessagesWithTheSameArguments(String module) throws IOException {
    Map<String, String> english = messages(module, "en");
    for (String language : LANGUAGES.subList(1, LANGUAGES.size())) {
      Map<String, String> translated = messages(module, language);
      assertThat(translated.keySet())
          .as(language)
          .containsExactlyInAnyOrderElementsOf(english.keySet());
      translated.forEach(
          (key, message) ->
              assertThat(arguments(message))
                  .as("%s in %s", key, language)
                  .isEqualTo(arguments(english.get(key))));
      assertThat(file(module, language)).content().containsIgnoringCase("model-translated");
    }
  }

  @Test
  void noFileIsInALanguageThatIsNotOffered() throws IOException {
    assertThat(files(FOLDER).stream().map(file -> file.getFileName().toString().split("[_.]")[1]))
        .hasSameElementsAs(LANGUAGES);
  }

  @Test
  void noTwoModulesDefineOneKey() throws IOException {
    assertThat(keys()).doesNotHaveDuplicates();
  }

  @Test
  void everyConstantHasALabel() throws IOException {
    assertThat(
            LABELLED.stream()
                .flatMap(type -> Arrays.stream(type.getEnumConstants()))
                .map(Wording::key))
        .isSubsetOf(keys());
  }

  @Test
  void everyMessageThatIsAskedForExists() throws IOException {
    Set<String> asked = new TreeSet<>(found("templates", "#\\{([a-z][\\w.-]*\\w)[(}]"));
    asked.addAll(
        found(
            "src/main/java/org/stemma/web",
            "(?:words|words\\(ctx\\))\\s*\\.text\\(\\s*\"([\\w.-]+)\"\\s*[,)]"));
    assertThat(asked).hasSizeGreaterThan(50);
    keys().forEach(asked::remove);
    assertThat(asked).isEmpty();
  }

  /** A key counts as used where it is written out, or where its beginning is, to be completed. */
  @Test
  void everyMessageIsUsed() throws IOException {
    Set<String> written = new HashSet<>(found("templates", "[{'|]([a-z][a-z-]*\\.[a-z0-9.-]*)"));
    written.addAll(found("src/main/java/org/stemma", "\"([a-z][\\w-]*\\.[\\w.-]*)\""));
    Set<String> labels = messages("model", "en").keySet();
    Set<String> enums =
        found("src/main/java/org/stemma", "enum (\\w+) implements Coded").stream()
            .map(name -> name.toLowerCase(Locale.ROOT))
            .collect(toSet());
    assertThat(keys())
        .filteredOn(key -> !labels.contains(key) && !written.contains(key))
        .filteredOn(key -> enums.stream().noneMatch(key.split("\\.")[0].replace("-", "")::endsWith))
        .filteredOn(
            key ->
                written.stream()
                    .noneMatch(start -> start.matches(".*[.-]") && key.startsWith(start)))
        .isEmpty();
  }

  private static List<String> keys() throws IOException {
    List<String> keys = new ArrayList<>();
    for (String module : modules().toList()) {
      keys.addAll(messages(module, "en").keySet());
    }
    return keys;
  }

  private static Set<String> arguments(String message) {
    return new MessageFormat(message).getArgumentNames();
  }

  private static Path file(String module, String language) {
    return FOLDER.resolve(module + "_" + language + ".properties");
  }

  private static Map<String, String> messages(String module, String language) throws IOException {
    return Translations.parse(Files.readString(file(module, language)), module);
  }

  private static List<String> found(String folder, String regex) throws IOException {
    Pattern pattern = Pattern.compile(regex);
    List<String> found = new ArrayList<>();
    for (Path file : files(Path.of(folder))) {
      pattern.matcher(Files.readString(file)).results().forEach(match -> found.add(match.group(1)));
    }
    return found;
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> walk = Files.walk(folder)) {
      return walk.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
