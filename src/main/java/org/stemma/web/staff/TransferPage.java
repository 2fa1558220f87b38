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

  void show(StaffRequest request) {
    request.render(page(request));
  }

  void export(StaffRequest request) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Store store = library.store()) {
      DecisionFile.write(store, out);
    }
    request
        .ctx()
        .contentType("application/json")
        .header("Content-Disposition", "attachment; filename=\"decisions.json\"")
        .result(out.toByteArray());
  }

  void take(StaffRequest request) throws IOException {
    Context ctx = request.ctx();
    UploadedFile file = ctx.uploadedFile("file");
    if (file == null || file.filename().isEmpty()) {
      ctx.status(400);
      request.render(page(request).with("problem", request.words().text("staff.transfer.no-file")));
      return;
    }
    boolean dryRun = ctx.formParam("dry-run") != null;
    DecisionImport result;
    try (InputStream in = file.content()) {
      result = DecisionImport.of(library, in, file.filename(), dryRun);
    } catch (StemmaException e) {
      ctx.status(400);
      request.render(page(request).with("problem", e.getMessage()));
      return;
    }
    workbench.publish();
    request.render(
        page(request)
            .with("result", result)
            .with("dryRun", dryRun)
            .with("unknown", result.unknown().stream().limit(UNKNOWN_SHOWN).toList()));
  }

  private Page page(StaffRequest request) {
    return request
        .page("transfer", request.words().text("staff.transfer"))
        .with("total", workbench.log(0, 0).total())
        .with("export", request.urls().link(StaffPaths.EXPORT))
        .with("action", request.urls().link(StaffPaths.TRANSFER));
  }
}
