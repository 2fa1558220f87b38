package org.stemma.web;

import io.javalin.http.Context;
import java.util.List;
import org.stemma.annotation.Internal;
import org.stemma.availability.Availability;
import org.stemma.index.WorkSummary;
import org.stemma.search.Catalogue;
import org.stemma.settings.DataFolder;
import org.stemma.settings.Labels;
import org.stemma.settings.Settings;

/** What the modules of one running site share. */
public final class Site {
  private final Settings settings;
  private final DataFolder folder;
  private final Catalogue catalogue;
  private final Labels labels;
  private final Availability availability;
  private final Assets assets;
  private final Urls urls;
  private final Covers covers;
  private final Translations translations;
  private final Policy policy;
  private final PageLayout layout;
  private final Hooks hooks = new Hooks();

  Site(Settings settings, DataFolder folder, Catalogue catalogue, List<String> modules) {
    Theme theme = new Theme(settings, folder);
    this.settings = settings;
    this.folder = folder;
    this.catalogue = catalogue;
    labels = new Labels(settings);
    availability = new Availability(settings);
    assets = new Assets(theme);
    urls = new Urls(settings.text("web.base-url"), assets::fingerprint);
    covers = new Covers(settings);
    translations = new Translations(settings, theme, modules);
    policy = new Policy(covers.origins());
    layout = new PageLayout(settings, theme, urls, labels, translations, hooks);
  }

  public Settings settings() {
    return settings;
  }

  DataFolder folder() {
    return folder;
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  public Labels labels() {
    return labels;
  }

  public Availability availability() {
    return availability;
  }

  public Urls urls() {
    return urls;
  }

  public Covers covers() {
    return covers;
  }

  public Policy policy() {
    return policy;
  }

  public Hooks hooks() {
    return hooks;
  }

  /** The library's name, or what a catalogue without one is called. */
  public String name(Wording words) {
    return layout.libraryName(words);
  }

  /** The interface's words in the language that the request asks for. */
  public Wording words(Context ctx) {
    return translations.of(ctx);
  }

  /** A work for a shelf of covers, with its year as the note. */
  public CoverCard card(WorkSummary work, Wording words) {
    return card(work, words, words.year(work.year()));
  }

  /** A work under its title in the reader's language. */
  @Internal
  public CoverCard card(WorkSummary work, Wording words, String note) {
    return new CoverCard(
        urls.of(work.id()),
        words.title(work).name(),
        Covers.creator(work),
        note,
        covers.of(work, words));
  }

  public CoverCard card(WorkSummary work, String note) {
    return new CoverCard(
        urls.of(work.id()), work.title().name(), Covers.creator(work), note, covers.of(work));
  }

  /** Answers with a page in the site's layout. */
  public void render(Context ctx, Page page) {
    layout.render(ctx, page);
  }

  /** Answers with a file of static/, for the few that need an address of their own. */
  void serveFile(Context ctx, String name) {
    assets.serve(ctx, name);
  }

  /** A file of static/ as it is served. */
  public String staticText(String name) {
    return assets.text(name);
  }

  /** The interface's words in each language offered, the default first. */
  public List<Wording> languages() {
    return translations.offered();
  }

  Translations translations() {
    return translations;
  }
}
