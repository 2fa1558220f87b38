package org.stemma.index;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.solr.common.SolrInputDocument;
import org.stemma.model.Credit;
import org.stemma.model.Entity;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.Nomen;
import org.stemma.model.Title;

/** The searchable words and keys of a work or an edition, each line once. */
final class SearchText {
  /** A token that no query has, so that a phrase does not run from one line into the next. */
  private static final String BETWEEN_LINES = " | ";

  private final Map<String, Entity> entities;
  private final Map<String, Set<String>> lines = new HashMap<>();
  private final Set<String> keys = new HashSet<>();

  SearchText(Map<String, Entity> entities) {
    this.entities = entities;
  }

  void add(String field, String text) {
    if (text.isEmpty()) {
      return;
    }
    Set<String> kept = field(field);
    String line = Tokens.line(text);
    if (!line.isEmpty() && kept.add(line)) {
      String joined = Tokens.withoutApostrophes(text);
      if (joined.length() != text.length()) {
        kept.add(Tokens.line(joined));
      }
    }
  }

  /** Every name of an entity. */
  void add(String field, EntityRef ref) {
    add(field, ref.name());
    if (ref.kind() == Heading.Kind.PERSON) {
      add(field, ref.filingName() + " " + ref.dates());
    }
    Entity entity = entities.get(ref.id());
    for (Nomen nomen : entity == null ? List.<Nomen>of() : entity.nomens()) {
      Heading heading = nomen.heading();
      if (!heading.name().equals(ref.filingName())) {
        add(field, heading.display());
      }
      add(field, heading.qualifier());
      add(field, heading.originalScript());
    }
  }

  void addCredit(String field, Credit credit) {
    EntityRef agent = credit.agent();
    if (keys.add(Keys.credit(agent.id(), credit.role()))) {
      keys.add(agent.id());
      add(field, agent);
    }
  }

  /**
   * @param whole whether the work or one of its editions bears this title, and is not only known by
   *     it
   */
  void addTitle(Title title, boolean whole) {
    add(Fields.TITLE, title.full());
    add(Fields.TITLE, title.originalScript());
    if (whole) {
      Tokens.of(title.name()).forEach(word -> keys.add(Keys.mainWord(word)));
    }
    int article = title.nonFiling() < title.main().length() ? Math.max(0, title.nonFiling()) : 0;
    for (int start : article == 0 ? new int[] {0} : new int[] {0, article}) {
      addTitleKey(title.full().substring(start), whole);
      if (!title.subtitle().isEmpty()) {
        addTitleKey(title.name().substring(start), false);
      }
      int alternative = Math.max(title.main().indexOf(", or"), title.main().indexOf("; or"));
      if (alternative > start) {
        addTitleKey(title.main().substring(start, alternative), false);
      }
    }
    addTitleKey(title.originalScript(), whole);
    addTitleKey(title.originalScript().split(":", 2)[0], false);
    addTitleKey(title.part().substring(title.part().lastIndexOf(',') + 1), false);
  }

  void addTitleKey(String title, boolean whole) {
    if (!title.isEmpty()) {
      List<String> words = Tokens.of(title);
      keys.add(whole ? Keys.exact(words) : Keys.near(words));
    }
  }

  void addKey(String key) {
    keys.add(key);
  }

  void removeKey(String key) {
    keys.remove(key);
  }

  void addAll(SearchText other) {
    other.lines.forEach((field, more) -> field(field).addAll(more));
    keys.addAll(other.keys);
  }

  /** Every word and key, whatever its field. */
  Set<String> tokens() {
    Set<String> tokens = new HashSet<>(keys);
    for (Set<String> field : lines.values()) {
      field.forEach(line -> Collections.addAll(tokens, line.split(" ")));
    }
    return tokens;
  }

  void writeTo(SolrInputDocument document) {
    lines.forEach((field, all) -> document.setField(field, String.join(BETWEEN_LINES, all)));
    document.setField(Fields.KEY, String.join(" ", keys));
  }

  private Set<String> field(String name) {
    return lines.computeIfAbsent(name, unused -> new LinkedHashSet<>());
  }
}
