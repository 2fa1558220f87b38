package org.stemma.web.staff;

import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.stemma.ingest.Library;
import org.stemma.model.StemmaException;
import org.stemma.staff.DecisionFile;
import org.stemma.staff.DecisionImport;
import org.stemma.staff.Workbench;
import org.stemma.store.Store;
import org.stemma.web.Page;

/** Exporting and importing decisions. */
final class TransferPage {
  private static final int UNKNOWN_SHOWN = 200;

  private final Library library;
  private final Workbench workbench;

  TransferPage(Library library, Workbench workbench) {
    this.library = library;
    this.workbench = workbench;
  }

  void show(Visit visit) {
    visit.render(page(visit));
  }

  void export(Visit visit) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Store store = library.store()) {
      DecisionFile.write(store, out);
    }
    visit
        .ctx()
        .contentType("application/json")
        .header("Content-Disposition", "attachment; filename=\"decisions.json\"")
        .result(out.toByteArray());
  }

  void take(Visit visit) throws IOException {
    Context ctx = visit.ctx();
    UploadedFile file = ctx.uploadedFile("file");
    if (file == null || file.filename().isEmpty()) {
      ctx.status(400);
      visit.render(page(visit).with("problem", visit.words().text("staff.transfer.no-file")));
      return;
    }
    boolean dryRun = ctx.formParam("dry-run") != null;
    DecisionImport result;
    try (InputStream in = file.content()) {
      result = DecisionImport.of(library, in, file.filename(), dryRun);
    } catch (StemmaException e) {
      ctx.status(400);
      visit.render(page(visit).with("problem", e.getMessage()));
      return;
    }
    workbench.publish();
    visit.render(
        page(visit)
            .with("result", result)
            .with("dryRun", dryRun)
            .with("unknown", result.unknown().stream().limit(UNKNOWN_SHOWN).toList()));
  }

  private Page page(Visit visit) {
    return visit
        .page("transfer", visit.words().text("staff.transfer"))
        .with("total", workbench.log(0, 0).total())
        .with("export", visit.urls().link(Addresses.EXPORT))
        .with("action", visit.urls().link(Addresses.TRANSFER));
  }
}
