package org.stemma.web.staff;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.time.Duration;
import java.time.InstantSource;
import org.stemma.ingest.Library;
import org.stemma.model.Entity;
import org.stemma.model.StemmaException;
import org.stemma.settings.Settings;
import org.stemma.staff.Accounts;
import org.stemma.staff.DecisionFile;
import org.stemma.staff.Workbench;
import org.stemma.store.AccountTable;
import org.stemma.web.Obtainable;
import org.stemma.web.Page;
import org.stemma.web.Routes;
import org.stemma.web.Site;
import org.stemma.web.session.Sessions;

/** The workbench at /staff, and the Edit link that staff see on readers' pages. */
public final class StaffRoutes implements Routes {
  private static final int ROOM_FOR_FIELDS = 10_000;

  private final Library library;
  private final BackgroundSurvey backgroundSurvey;

  public StaffRoutes(Library library) {
    this.library = library;
    this.backgroundSurvey = new BackgroundSurvey(library);
  }

  @Override
  public void register(Site site, RoutesConfig routes) {
    if (!site.settings().flag("staff.enabled")) {
      return;
    }
    Accounts accounts = new Accounts(library);
    Sessions sessions =
        new Sessions(
            name -> accounts.named(name).map(AccountTable.Row::passwordHash),
            sessionLength(site.settings()),
            InstantSource.system());
    SignInGuard guard = new SignInGuard(site, sessions);
    SignInPage signIn = new SignInPage(site, accounts, sessions, guard, InstantSource.system());
    routes.get(StaffPaths.SIGN_IN, signIn::show);
    routes.post(StaffPaths.SIGN_IN, signIn::signIn);
    routes.post(StaffPaths.SIGN_OUT, guard.form(signIn::signOut));
    addPages(routes, guard);
    site.hooks().addToFooter("staff.footer", site.urls().link(StaffPaths.HOME));
    site.hooks().onPage((ctx, page) -> addEditLink(site, guard, ctx, page));
  }

  private void addPages(RoutesConfig routes, SignInGuard guard) {
    Workbench workbench = new Workbench(library);
    OverviewPage overview = new OverviewPage(library, workbench, backgroundSurvey);
    ChangePage change = new ChangePage(workbench);
    TransferPage transfer = new TransferPage(library, workbench);
    routes.get(StaffPaths.HOME, guard.page(overview::show));
    routes.get(StaffPaths.rejected("{file}"), guard.page(overview::download));
    routes.get(StaffPaths.review("{agenda}"), guard.page(new ReviewPage(workbench)::show));
    routes.get(StaffPaths.FIND, guard.page(new FindPage(workbench)::show));
    routes.get(StaffPaths.edit("{id}"), guard.page(new EditPage(workbench)::show));
    routes.get(StaffPaths.CHANGE, guard.page(change::preview));
    routes.post(StaffPaths.CHANGE, guard.form(change::decide));
    routes.get(StaffPaths.LOG, guard.page(new LogPage(workbench)::show));
    routes.get(StaffPaths.undo("{number}"), guard.page(change::previewUndo));
    routes.post(StaffPaths.undo("{number}"), guard.form(change::undo));
    routes.get(StaffPaths.TRANSFER, guard.page(transfer::show));
    routes.post(
        StaffPaths.TRANSFER, guard.form(transfer::take, DecisionFile.MOST_BYTES + ROOM_FOR_FIELDS));
    routes.get(StaffPaths.EXPORT, guard.page(transfer::export));
  }

  private static void addEditLink(Site site, SignInGuard guard, Context ctx, Page page) {
    page.subject(Obtainable.class)
        .map(Obtainable::id)
        .or(() -> page.subject(Entity.class).map(entity -> entity.ref().id()))
        .filter(id -> guard.session(ctx).isPresent())
        .ifPresent(
            id -> {
              SignInGuard.keepPrivate(ctx);
              page.with("staffEdit", site.urls().link(StaffPaths.edit(id)))
                  .fill("actions", "staff/edit-link");
            });
  }

  private static Duration sessionLength(Settings settings) {
    int hours = settings.number("staff.session-hours");
    if (hours < 1) {
      throw new StemmaException("The setting staff.session-hours must be at least 1.");
    }
    return Duration.ofHours(hours);
  }

  @Override
  public void close() {
    backgroundSurvey.close();
  }
}
