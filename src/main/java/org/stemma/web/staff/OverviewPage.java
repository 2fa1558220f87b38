package org.stemma.web.staff;

import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemma.ingest.ImportSummary;
import org.stemma.ingest.Library;
import org.stemma.ingest.Totals;
import org.stemma.staff.Survey;
import org.stemma.staff.Workbench;
import org.stemma.store.DecisionLog;
import org.stemma.store.SetAsideTable;
import org.stemma.store.Store;
import org.stemma.web.Wording;

/** What the catalogue holds, what came in lately, and what needs attention. */
final class OverviewPage {
  private static final int IMPORTS_SHOWN = 10;
  private static final Pattern REJECTED_FILE = Pattern.compile("(\\d{8}-\\d{6})\\.(txt|records)");

  /** A number and what it counts. */
  record Figure(String number, String text) {}

  /**
   * An import. The links to its rejected records and their reasons are empty where there are none.
   */
  record Load(
      String time,
      String source,
      List<String> counts,
      long rejected,
      List<String> rejections,
      String reasonsHref,
      String recordsHref,
      List<String> warnings,
      List<String> notes) {}

  /** A kind of data problem, with what to do about it and some cases. */
  record Trouble(String text, String advice, List<DossierSearch.Found> examples) {}

  private final Library library;
  private final Workbench workbench;
  private final BackgroundSurvey backgroundSurvey;

  OverviewPage(Library library, Workbench workbench, BackgroundSurvey backgroundSurvey) {
    this.library = library;
    this.workbench = workbench;
    this.backgroundSurvey = backgroundSurvey;
  }

  void show(StaffRequest request) {
    Wording words = request.words();
    try (Store store = library.store()) {
      List<ImportSummary> imports = store.facts().imports(ImportSummary.class, IMPORTS_SHOWN);
      Totals totals = Totals.of(store);
      Optional<List<Survey.Finding>> findings = backgroundSurvey.findings(imports);
      List<Trouble> troubles =
          new ArrayList<>(looseEnds(request, totals, Survey.idleDecisions(store)));
      setAside(request, store).ifPresent(troubles::add);
      findings.orElse(List.of()).forEach(finding -> troubles.add(trouble(request, finding)));
      request.render(
          request
              .page("overview", words.text("staff.title"))
              .with(
                  "figures",
                  List.of(
                      figure(words, "works", totals.works()),
                          figure(words, "versions", totals.versions()),
                      figure(words, "editions", totals.editions()),
                          figure(words, "copies", totals.copies())))
              .with("published", workbench.isPublished())
              .with("piles", new ReviewPage(workbench).piles(request))
              .with("loads", imports.stream().map(summary -> load(request, summary)).toList())
              .with("troubles", troubles)
              .with("surveying", findings.isEmpty()));
    }
  }

  void download(StaffRequest request) throws IOException {
    String name = request.ctx().pathParam("file");
    if (!REJECTED_FILE.matcher(name).matches()
        || !Files.isRegularFile(library.folder().rejected().resolve(name))) {
      throw new NotFoundResponse();
    }
    request
        .ctx()
        .contentType(
            name.endsWith(".txt") ? "text/plain; charset=utf-8" : "application/octet-stream")
        .header("Content-Disposition", "attachment; filename=\"rejected-" + name + "\"")
        .result(Files.newInputStream(library.folder().rejected().resolve(name)));
  }

  private static Figure figure(Wording words, String what, long number) {
    return new Figure(words.number(number), words.text("staff.total." + what, number));
  }

  private Load load(StaffRequest request, ImportSummary summary) {
    Wording words = request.words();
    List<String> counts = new ArrayList<>();
    for (ImportSummary.Outcome outcome : ImportSummary.Outcome.values()) {
      if (outcome != ImportSummary.Outcome.REJECTED && summary.count(outcome) > 0) {
        counts.add(words.text("staff.import." + outcome.code(), summary.count(outcome)));
      }
    }
    if (summary.removed() > 0) {
      counts.add(words.text("staff.import.removed", summary.removed()));
    }
    Matcher file = REJECTED_FILE.matcher(summary.rejectedFile());
    String kept =
        file.find() && Files.exists(library.folder().rejected().resolve(file.group()))
            ? file.group(1)
            : "";
    UnaryOperator<String> link =
        ending -> kept.isEmpty() ? "" : request.urls().link(StaffPaths.rejected(kept + ending));
    return new Load(
        request.time(summary.started()),
        summary.source(),
        counts,
        summary.count(ImportSummary.Outcome.REJECTED),
        summary.firstRejections(),
        link.apply(".txt"),
        link.apply(".records"),
        summary.warnings(),
        summary.notes().entrySet().stream()
            .map(note -> words.number(note.getValue()) + " × " + note.getKey())
            .toList());
  }

  private static List<Trouble> looseEnds(
      StaffRequest request, Totals totals, List<DecisionLog.Entry> idle) {
    Wording words = request.words();
    List<Trouble> troubles = new ArrayList<>();
    if (totals.waitingHoldings() > 0) {
      troubles.add(
          new Trouble(
              words.text("staff.flaw.waiting", totals.waitingHoldings()),
              words.text("staff.flaw.waiting.advice"),
              List.of()));
    }
    if (!idle.isEmpty()) {
      troubles.add(
          new Trouble(
              words.text("staff.flaw.idle", idle.size()),
              words.text("staff.flaw.idle.advice"),
              idle.stream()
                  .limit(100)
                  .map(entry -> LogLine.of(request, entry))
                  .map(
                      line ->
                          new DossierSearch.Found(
                              "",
                              line.summary(),
                              List.of(line.action(), line.made()),
                              line.undoHref()))
                  .toList()));
    }
    return troubles;
  }

  private static Trouble trouble(StaffRequest request, Survey.Finding finding) {
    String key = "staff.flaw." + finding.flaw().code();
    return new Trouble(
        request.words().text(key, finding.editions()),
        request.words().text(key + ".advice"),
        finding.examples().stream()
            .map(
                example ->
                    new DossierSearch.Found(
                        example.id(),
                        example.title(),
                        List.of(example.record()),
                        request.urls().of(example.id())))
            .toList());
  }

  private static Optional<Trouble> setAside(StaffRequest request, Store store) {
    List<SetAsideTable.Row> rows = store.setAside().all();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Trouble(
                request.words().text("staff.flaw.set-aside", rows.size()),
                request.words().text("staff.flaw.set-aside.advice"),
                rows.stream()
                    .limit(100)
                    .map(
                        row ->
                            new DossierSearch.Found(
                                "",
                                store.records().get(row.record()).orElseThrow().key().toString(),
                                List.of(row.cause()),
                                ""))
                    .toList()));
  }
}
