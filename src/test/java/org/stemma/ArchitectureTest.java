package org.stemma;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stemma.search.Catalogue;
import org.stemma.web.Site;

class ArchitectureTest {
  /** A package may use those on its own line and on the lines above. */
  private static final List<List<String>> ORDER =
      List.of(
          List.of(
              "annotation",
              "collect",
              "concurrent",
              "id",
              "model",
              "text",
              "settings",
              "source",
              "marc"),
          List.of("read", "harvest"),
          List.of("describe"),
          List.of("cluster", "store"),
          List.of("rdf", "relational"),
          List.of("solr"),
          List.of("index", "search"),
          List.of("ingest", "staff"),
          List.of("cite", "availability", "evaluation"),
          List.of("web"),
          List.of("benchmark", "cli"));

  /** Within a step, a package may use those before it in its list. "" is the step's own package. */
  private static final Map<String, List<String>> ORDER_WITHIN =
      Map.of(
          "read",
          List.of("text", "archive", "marc", "sheet", ""),
          "describe",
          List.of("field", "words", "flavour", "copies", "privacy", "edition", "authority", ""),
          "cluster",
          List.of("series", "signs", "", "rules"),
          "rdf",
          List.of("graph", "crosswalk", "write", "describe", "parse", ""),
          "search",
          List.of(
              "",
              "request",
              "lookup",
              "query",
              "casual",
              "facets",
              "hits",
              "spelling",
              "browse",
              "engine"),
          "ingest",
          List.of("rules", "ids", "assemble", "stage", ""),
          "web.identify",
          List.of("page", "entity", "map", "related", "edition", "work", ""),
          "web.api",
          List.of("limit", "call", "json", ""));

  private static final int MOST_FILES = 45;

  private static final String[] PAGES = packages("web.identify", "web.find", "web.obtain");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          // The quick tests are built in target/quick, which ArchUnit does not know as a place for
          // tests.
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("org.stemma");

  @Test
  void everyClassHasAPlaceInTheOrder() {
    noClasses().should().resideOutsideOfPackages(packages(ORDER)).check(CLASSES);
  }

  @Test
  void noPackageUsesALaterOne() {
    for (int line = 1; line < ORDER.size(); line++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(ORDER.subList(0, line)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(List.of(ORDER.get(line))))
          .check(CLASSES);
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.stemma.(*)..").should().beFreeOfCycles().check(CLASSES);
    slices().matching("org.stemma.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noPackageUsesALaterOneOfItsStep() {
    ORDER_WITHIN.forEach(
        (step, parts) -> {
          List<String> names =
              parts.stream()
                  .map(part -> "org.stemma." + step + (part.isEmpty() ? "" : "." + part))
                  .toList();
          classes()
              .that()
              .resideInAPackage("org.stemma." + step + "..")
              .should()
              .resideInAnyPackage(names.toArray(String[]::new))
              .check(CLASSES);
          for (int i = 1; i < names.size(); i++) {
            noClasses()
                .that()
                .resideInAnyPackage(names.subList(0, i).toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(names.get(i))
                .check(CLASSES);
          }
        });
  }

  @Test
  void noPackageIsAHeap() {
    Map<String, Long> files =
        CLASSES.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .collect(groupingBy(JavaClass::getPackageName, counting()));
    assertThat(files)
        .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(MOST_FILES));
  }

  @Test
  void solrStaysBehindTheIndexAndTheSearch() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("solr", "index", "search", "benchmark"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.solr..", "org.apache.lucene..")
        .check(CLASSES);
  }

  @Test
  void onlyLoadersReadTheCatalogueForAPage() {
    noClasses()
        .that()
        .resideInAnyPackage(PAGES)
        .and()
        .haveSimpleNameNotEndingWith("Loader")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(Catalogue.class)
        .orShould()
        .callMethod(Site.class, "catalogue")
        .check(CLASSES);
  }

  @Test
  void viewsCallNoLoader() {
    noClasses()
        .that()
        .resideInAnyPackage(PAGES)
        .and()
        .haveNameNotMatching(".*(Loader|Routes)")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.stemma\\..*Loader")
        .check(CLASSES);
  }

  @Test
  void nothingAfterDescribingKnowsMarcOrRdf() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("cluster", "store", "index", "search"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.stemma.marc..", "org.marc4j..", "org.apache.jena..")
        .check(CLASSES);
  }

  private static String[] packages(String... names) {
    return packages(List.of(List.of(names)));
  }

  private static String[] packages(List<List<String>> lines) {
    return lines.stream()
        .flatMap(List::stream)
        .map(name -> "org.stemma." + name + "..")
        .toArray(String[]::new);
  }
}
