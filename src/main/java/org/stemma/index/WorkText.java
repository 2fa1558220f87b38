package org.stemma.index;

import java.util.List;
import org.stemma.model.EntityRef;
import org.stemma.model.Heading;
import org.stemma.model.Work;
import org.stemma.model.WorkBlock;

/** What finds a work whatever the edition. */
final class WorkText {
  private WorkText() {}

  /** The words that hold for every edition. */
  static SearchText shared(WorkBlock block) {
    Work work = block.work();
    SearchText text = new SearchText(block.entities());
    text.addTitle(work.title(), true);
    CreditRoles.creators(work).forEach(credit -> text.addCredit(Fields.CREATOR_NAME, credit));
    CreditRoles.creators(work).stream()
        .limit(1)
        .flatMap(credit -> surname(credit.agent()).stream())
        .forEach(word -> text.addKey(Keys.surname(word)));
    work.credits().forEach(credit -> text.addCredit(Fields.OTHER_NAME, credit));
    for (EntityRef subject : work.subjects()) {
      text.add(Fields.ABOUT, subject);
      text.addKey(subject.id());
      if (subject.kind() == Heading.Kind.PLACE) {
        text.add(Fields.PLACE_NAME, subject.name());
      }
    }
    for (EntityRef place : work.origins()) {
      text.add(Fields.PLACE_NAME, place);
      text.addKey(place.id());
    }
    work.series().forEach(place -> EditionText.addSeries(text, place));
    work.identifiers().forEach(identifier -> text.addKey(Keys.number(identifier)));
    return text;
  }

  /** The words that may have come from some editions only. */
  static void addGathered(SearchText text, Work work) {
    work.localTitles().forEach(local -> text.addTitle(local.title(), true));
    for (String title : work.otherTitles()) {
      text.add(Fields.TITLE, title);
      text.addTitleKey(title, false);
    }
    work.statements().forEach(statement -> EditionText.addStatement(text, statement));
    work.classifications().forEach(c -> text.addKey(Keys.callNumber(c.number())));
    // Someone who searches for "Ibsen" does not mean the title "Ibsen: a life", so a main title
    // that only names the subject is no exact match.
    for (EntityRef subject : work.subjects()) {
      if (subject.kind() == Heading.Kind.PERSON) {
        text.removeKey(Keys.near(surname(subject)));
        text.removeKey(Keys.near(Tokens.of(subject.name())));
      }
    }
  }

  private static List<String> surname(EntityRef agent) {
    return agent.kind() == Heading.Kind.PERSON
        ? Tokens.of(agent.filingName().split(",", 2)[0])
        : List.of();
  }
}
