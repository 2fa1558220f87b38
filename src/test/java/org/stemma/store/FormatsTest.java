package org.stemma.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.smile.databind.SmileMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemma.cluster.Claim;
import org.stemma.cluster.Name;
import org.stemma.ingest.StoreWalk;
import org.stemma.model.Entity;
import org.stemma.model.WorkBlock;
import org.stemma.testing.TestLibrary;

class FormatsTest {
  private static final ObjectMapper FIRST_FORMAT =
      SmileMapper.builder()
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_EMPTY, JsonInclude.Include.ALWAYS))
          .build();

  @Test
  void aStoreOfTheFirstFormatOpensWhole(@TempDir Path folder) {
    try (TestLibrary library = new TestLibrary(folder).withSample()) {
      List<WorkBlock> before = works(library);
      Path file = library.library().folder().store();
      try (Sql sql = new Sql(file)) {
        repack(
            sql,
            "descriptions",
            "record",
            "type",
            (type, bytes) -> new Packed(type, bytes).unpack());
        Map.of(
                "names",
                Name.class,
                "entities",
                Entity.class,
                "claims",
                Claim.class,
                "works",
                StoredWork.class)
            .forEach(
                (table, type) ->
                    repack(sql, table, "id", "''", (unused, bytes) -> Values.unpack(bytes, type)));
        sql.execute("PRAGMA user_version = 1");
      }

      assertThat(works(library)).hasSizeGreaterThan(20).isEqualTo(before);
      assertThat(library.run("check").status()).isZero();
      try (Sql sql = new Sql(file)) {
        assertThat(sql.number("PRAGMA user_version")).isEqualTo(Schema.VERSION);
      }
    }
  }

  private static List<WorkBlock> works(TestLibrary library) {
    return library
        .library()
        .snapshot(
            store -> {
              List<WorkBlock> works = new ArrayList<>();
              new StoreWalk(store).works(works::add);
              return works;
            });
  }

  private static void repack(
      Sql sql, String table, String id, String type, BiFunction<String, byte[], Object> unpack) {
    Map<Long, Object> values = new HashMap<>();
    sql.each(
        "SELECT " + id + ", " + type + ", packed FROM " + table,
        row -> values.put(row.getLong(1), unpack.apply(row.getString(2), row.getBytes(3))));
    sql.execute("BEGIN");
    values.forEach(
        (number, value) ->
            sql.update(
                "UPDATE " + table + " SET packed = ? WHERE " + id + " = ?", smile(value), number));
    sql.execute("COMMIT");
  }

  private static byte[] smile(Object value) {
    try {
      return FIRST_FORMAT.writeValueAsBytes(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
