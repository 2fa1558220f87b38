package org.stemma.relational;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stemma.model.CatalogueWalk;
import org.stemma.model.Entity;
import org.stemma.model.StemmaException;
import org.stemma.model.WorkBlock;
import org.stemma.rdf.SmallCatalogue;

class SqlExportTest {
  private static final String TITLES =
      "SELECT title FROM title JOIN title_link ON title_id = id WHERE entity_id = '%s' ORDER BY kind, title";

  @TempDir Path folder;

  @Test
  void theFrbrDesignGivesEveryLevelItsTitle() throws SQLException {
    Path file = export(SqlDesign.FRBR);
    assertThat(query(file, "SELECT id FROM expression WHERE work_id = 'w1'"))
        .containsExactlyInAnyOrder("x1", "x2", "x5");
    assertThat(query(file, TITLES.formatted("m3"))).containsExactly("Peer ; Brand");
    assertThat(query(file, "SELECT count(*) FROM title WHERE title = 'Plays'"))
        .containsExactly("1");
    assertThat(
            query(
                file,
                "SELECT from_id || ' ' || relation FROM entity_link WHERE to_id = 'm2' ORDER BY position"))
        .containsExactly("x4 embodied-in", "x2 contained-in", "x3 contained-in");
    assertThat(
            query(
                file,
                "SELECT name FROM agent JOIN agent_link ON agent_id = id WHERE entity_id = 'x2' AND role = 'translator'"))
        .containsExactly("Meyer, Michael");
  }

  @Test
  void theExpressionDesignHasNoArtificialWorkAndNoTitleOfAManifestation() throws SQLException {
    Path file = export(SqlDesign.EXPRESSION);
    assertThat(query(file, "SELECT id FROM work"))
        .containsExactlyInAnyOrder("w1", "w2", "w4", "w5", "w6");
    assertThat(query(file, TITLES.formatted("x4")))
        .containsExactly("Version x4", "Also w3", "Plays");
    assertThat(query(file, "SELECT agent_id FROM agent_link WHERE entity_id = 'x4'"))
        .containsExactly("a1");
    assertThat(query(file, TITLES.formatted("xm3"))).containsExactly("Peer ; Brand");
    assertThat(
            query(
                file,
                "SELECT entity_id FROM title_link UNION SELECT entity_id FROM series_link UNION SELECT entity_id FROM statement WHERE attribute = 'responsibility'"))
        .contains("x1")
        .noneMatch(id -> id.startsWith("m"));
  }

  @ParameterizedTest
  @EnumSource(SqlDesign.class)
  void noLinkDanglesAndEachIsHeldOnce(SqlDesign design) throws SQLException {
    Path file = export(design);
    assertThat(query(file, "PRAGMA foreign_key_check")).isEmpty();
    String ids =
        Stream.of("work", "expression", "manifestation", "agent", "subject", "series")
            .map(table -> "SELECT id FROM " + table)
            .collect(joining(" UNION "));
    List<String> columns =
        query(
            file,
            "SELECT c.name || ' FROM ' || t.name FROM sqlite_schema t, pragma_table_info(t.name) c WHERE c.name GLOB '*_id' AND c.type = 'TEXT'");
    assertThat(columns).hasSizeGreaterThan(15);
    for (String column : columns) {
      assertThat(query(file, "SELECT " + column + " EXCEPT SELECT * FROM (" + ids + ")"))
          .as(column)
          .isEmpty();
    }
    assertThat(
            query(
                file,
                "SELECT from_id FROM authority_link WHERE relation = 'related' AND from_id IN ('a1', 'a2') AND to_id IN ('a1', 'a2')"))
        .containsExactly("a1");
    assertThat(query(file, "SELECT DISTINCT relation FROM entity_link"))
        .contains("has-part")
        .doesNotContain("part-of");
  }

  @Test
  void theManualsQueriesAnswer() throws IOException, SQLException {
    Path file = export(SqlDesign.FRBR);
    List<String> answers = new ArrayList<>();
    for (MatchResult example :
        Pattern.compile("(?s)```sql\n(.*?)```")
            .matcher(Files.readString(Path.of("docs", "sql.md")))
            .results()
            .toList()) {
      answers.add(query(file, example.group(1)).get(0));
    }
    assertThat(answers).containsExactly("Peer Gynt", "Ibsen, Henrik", "Brand", "Central");
  }

  @Test
  void aFailedExportLeavesTheEarlierFile() throws IOException {
    Path file = Files.writeString(folder.resolve("report.db"), "earlier");
    CatalogueWalk failing =
        new CatalogueWalk() {
          @Override
          public void works(Consumer<WorkBlock> visitor) {
            throw new StemmaException("The store is away.");
          }

          @Override
          public void entities(Consumer<Entity> visitor) {}
        };
    assertThatThrownBy(() -> SqlExport.write(failing, SqlDesign.FRBR, file))
        .hasMessage("The store is away.");
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("report.db");
  }

  private Path export(SqlDesign design) {
    Path file = folder.resolve("a report?.db");
    SqlExport.write(new SmallCatalogue("Peer Gynt"), design, file);
    return file;
  }

  private static List<String> query(Path file, String sql) throws SQLException {
    try (Connection db = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
        PreparedStatement query = db.prepareStatement(sql);
        ResultSet rows = query.executeQuery()) {
      List<String> values = new ArrayList<>();
      while (rows.next()) {
        values.add(rows.getString(1));
      }
      return values;
    }
  }
}
