package org.stemma;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package may use those on its own line and on the lines above. */
  private static final List<List<String>> ORDER =
      List.of(
          List.of("annotation", "model", "text", "settings", "source", "marc"),
          List.of("read", "harvest"),
          List.of("describe"),
          List.of("cluster", "store"),
          List.of("rdf", "relational"),
          List.of("solr"),
          List.of("index", "search"),
          List.of("ingest", "staff"),
          List.of("cite", "availability"),
          List.of("web"),
          List.of("benchmark", "cli"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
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
