package org.stemma.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One page to render: a template for the inside of {@code <main>}, and the layout's slots. */
public final class Page {
  /** A {@code <link>} in the head. Absent attributes are empty. */
  record HeadLink(String rel, String href, String type, String title) {}

  /** A {@code <meta>} in the head, with a name or else a property. */
  record Meta(String name, String property, String content) {}

  private final String template;
  private final String title;
  private final Map<String, Object> variables = new HashMap<>();
  private final Set<String> styles = new LinkedHashSet<>();
  private final Set<String> scripts = new LinkedHashSet<>();
  private final List<HeadLink> links = new ArrayList<>();
  private final List<Meta> metas = new ArrayList<>();
  private final List<String> jsonLd = new ArrayList<>();
  private final Map<String, List<String>> slots = new HashMap<>();
  private final List<Object> subjects = new ArrayList<>();
  private String query = "";
  private boolean searchBox = true;
  private boolean chrome = true;

  /** The template "find/home" is templates/find/home.html. The library's name follows the title. */
  public Page(String template, String title) {
    this.template = template;
    this.title = title;
  }

  /** Sets a variable of the template. "page", "frame", "urls", "words" and "labels" are taken. */
  public Page with(String name, @Nullable Object value) {
    if (value != null) {
      variables.put(name, value);
    }
    return this;
  }

  /** Says what the page shows (a work, an edition, an entity, a search), for other modules. */
  public Page about(Object subject) {
    subjects.add(subject);
    return this;
  }

  public <T> Optional<T> subject(Class<T> type) {
    return subjects.stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  /** Adds a style sheet, by its name under static/. */
  public Page style(String file) {
    styles.add(file);
    return this;
  }

  /** Adds an ES module, by its name under static/. */
  public Page script(String file) {
    scripts.add(file);
    return this;
  }

  public Page link(String rel, String href, String type, String linkTitle) {
    links.add(new HeadLink(rel, href, type, linkTitle));
    return this;
  }

  /** Adds a meta element. A name with a colon, such as "og:title", is written as a property. */
  public Page meta(String name, String content) {
    metas.add(name.contains(":") ? new Meta("", name, content) : new Meta(name, "", content));
    return this;
  }

  public Page noIndex() {
    return meta("robots", "noindex");
  }

  public Page jsonLd(String json) {
    // Inside a script element only "<" can end the data early.
    jsonLd.add(json.replace("<", "\\u003c"));
    return this;
  }

  /** Adds a template to a slot: the layout has "head" and "end", and a page may have its own. */
  public Page fill(String slot, String slotTemplate) {
    slots.computeIfAbsent(slot, name -> new ArrayList<>()).add(slotTemplate);
    return this;
  }

  /** The templates in a slot. */
  public List<String> slot(String name) {
    return slots.getOrDefault(name, List.of());
  }

  /** Puts text in the header's search box. */
  public Page query(String text) {
    query = text;
    return this;
  }

  /** For a page that has a search form of its own. */
  public Page withoutSearchBox() {
    searchBox = false;
    return this;
  }

  /** Leaves out the header and footer, for a page shown in a frame. */
  public Page bare() {
    chrome = false;
    return this;
  }

  public String template() {
    return template;
  }

  public String title() {
    return title;
  }

  Map<String, Object> variables() {
    return variables;
  }

  Set<String> styles() {
    return styles;
  }

  Set<String> scripts() {
    return scripts;
  }

  List<HeadLink> links() {
    return links;
  }

  List<Meta> metas() {
    return metas;
  }

  List<String> structuredData() {
    return jsonLd;
  }

  String typed() {
    return query;
  }

  boolean hasSearchBox() {
    return searchBox;
  }

  boolean hasChrome() {
    return chrome;
  }
}
