package org.stemma.index;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stemma.model.Credit;
import org.stemma.model.Level;
import org.stemma.model.Role;
import org.stemma.model.Work;

/** Tells creators from contributors. */
final class CreditRoles {
  private CreditRoles() {}

  /** Each once, under the first of its roles. */
  static List<Credit> creators(Work work) {
    Set<String> seen = new HashSet<>();
    List<Credit> creators = new ArrayList<>();
    for (Credit credit : work.credits()) {
      boolean creates = credit.role() != Role.DEDICATEE && credit.role() != Role.SOURCE_AUTHOR;
      if (creates && seen.add(credit.agent().id())) {
        creators.add(credit);
      }
    }
    return creators;
  }

  /** Everyone with a part in the version or the edition, from translators to former owners. */
  static List<Credit> below(VersionInEdition appearance) {
    List<Credit> credits = new ArrayList<>();
    appearance.versionsInEdition().forEach(version -> credits.addAll(version.credits()));
    if (appearance.speaksForWork()) {
      for (Credit credit : appearance.edition().credits()) {
        if (credit.role().level() != Level.WORK) {
          credits.add(credit);
        }
      }
    }
    return credits;
  }

  /** Those of them who shaped the content. */
  static List<Credit> contributors(VersionInEdition appearance) {
    return below(appearance).stream().filter(credit -> shapesContent(credit.role())).toList();
  }

  private static boolean shapesContent(Role role) {
    return role.level() != Level.ITEM
        && role != Role.PUBLISHER
        && role != Role.DISTRIBUTOR
        && role != Role.MANUFACTURER;
  }
}
