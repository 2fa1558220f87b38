package org.stemma.relational;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.stemma.model.CatalogueWalk;
import org.stemma.model.StemmaException;
import org.stemma.settings.FileFailure;

/** Writes the catalogue to an SQLite file of its own. */
public final class SqlExport {
  private SqlExport() {}

  /** Replaces the file, but only once the new one is complete. */
  public static void write(CatalogueWalk walk, SqlDesign design, Path file) {
    Path partial =
        file.toAbsolutePath()
            .resolveSibling(file.getFileName() + "." + ProcessHandle.current().pid() + ".partial");
    try {
      try {
        Files.write(partial, new byte[0]);
        fill(walk, design, partial);
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw new StemmaException("Cannot write " + file + ": " + FileFailure.cause(e), e);
    }
  }

  private static void fill(CatalogueWalk walk, SqlDesign design, Path file) {
    try (Tables tables = new Tables(file)) {
      tables.run("frbr.sql");
      Rows rows = new Rows(tables);
      walk.works(rows::work);
      walk.entities(rows::entity);
      tables.run("indexes.sql");
      if (design == SqlDesign.EXPRESSION) {
        tables.run("expression.sql");
      } else {
        tables.execute("CREATE INDEX expression_work ON expression (work_id)");
      }
      tables.finish();
    }
  }
}
