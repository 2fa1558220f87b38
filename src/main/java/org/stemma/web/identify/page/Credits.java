package org.stemma.web.identify.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stemma.annotation.Internal;
import org.stemma.model.Credit;
import org.stemma.model.Level;
import org.stemma.model.Role;
import org.stemma.web.Wording;

/** Says who did what: "Translated by William Archer". */
@Internal
public final class Credits {
  private static final int NAMED = 3;

  private Credits() {}

  /** A line for each role, with links to the agents. */
  static List<Fact> lines(PageRequest request, List<Credit> credits) {
    FactList lines = new FactList();
    for (Credit credit : credits) {
      lines.addInline(
          phrase(request.words(), credit.role()), Stream.of(request.link(credit.agent())));
    }
    return lines.facts();
  }

  /** A phrase for each role, naming its first few agents. */
  public static List<String> phrases(Wording words, List<Credit> credits) {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (Credit credit : credits) {
      names
          .computeIfAbsent(phrase(words, credit.role()), role -> new ArrayList<>())
          .add(credit.agent().name());
    }
    return names.entrySet().stream().map(e -> e.getKey() + " " + few(words, e.getValue())).toList();
  }

  /** "As translator". */
  public static String capacity(Wording words, Role role) {
    return words.text("entity.as", words.label(role).toLowerCase(words.locale()));
  }

  /** The name on a cover, or the empty string. */
  public static String firstName(List<Credit> credits) {
    return credits.isEmpty() ? "" : credits.get(0).agent().name();
  }

  /** Those who made the work, rather than inspired, paid for or received it. */
  public static boolean isMaker(Credit credit) {
    Role role = credit.role();
    return role.level() == Level.WORK
        && role != Role.DEDICATEE
        && role != Role.PRODUCER
        && role != Role.SOURCE_AUTHOR;
  }

  /** Those who added something to an edition that a reader might choose it for. */
  public static boolean isAugmenter(Credit credit) {
    return switch (credit.role()) {
      case EDITOR, ILLUSTRATOR, INTRODUCER, COMMENTATOR -> true;
      default -> false;
    };
  }

  private static String few(Wording words, List<String> names) {
    return names.size() <= NAMED
        ? words.list(names)
        : words.text("by.others", String.join(", ", names.subList(0, NAMED)));
  }

  private static String phrase(Wording words, Role role) {
    String key = "by." + role.code();
    return words.text(words.has(key) ? key : "by.contributor");
  }
}
