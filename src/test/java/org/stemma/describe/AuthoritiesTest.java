package org.stemma.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.stemma.describe.Described.DEFAULT;
import static org.stemma.describe.Described.source;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stemma.model.Attribute;
import org.stemma.model.AuthorityDescription;
import org.stemma.model.Classification;
import org.stemma.model.Nomen;
import org.stemma.model.Statement;
import org.stemma.model.Title;
import org.stemma.model.WorkAuthorityDescription;
import org.stemma.source.Syntax;

class AuthoritiesTest {
  private static final String LEADER = "=LDR  00000nz  a2200000n  4500";

  private static List<String> related(AuthorityDescription authority) {
    return authority.related().stream()
        .map(link -> link.relation().code() + " " + link.target().name())
        .toList();
  }

  @Test
  void aPersonHasVariantsIdentitiesDatesAndPlaces() {
    AuthorityDescription person =
        (AuthorityDescription)
            DEFAULT.describe(
                source(
                    LEADER,
                    "=010  \\\\$an  79001234 ",
                    "=046  \\\\$f19000102",
                    "=100  1\\$aLee, Ann,$d1900-1980",
                    "=370  \\\\$aDover (England)",
                    "=400  1\\$aЛи, Анна",
                    "=500  1\\$wr$iAlternate identity:$aRay, Tom",
                    "=667  \\\\$aSECRET"));
    assertThat(person.heading().identifiers())
        .containsExactly("http://id.loc.gov/authorities/names/n79001234");
    assertThat(person.nomens())
        .extracting(nomen -> nomen.heading().name(), Nomen::script)
        .containsExactly(tuple("Ли, Анна", "Cyrl"));
    assertThat(related(person))
        .containsExactly("has-pseudonym Ray, Tom", "born-in Dover (England)");
    assertThat(person.statements())
        .containsExactly(Statement.of(Attribute.BIRTH_DATE, "1900-01-02"));
  }

  @Test
  void aSubjectHasBroaderAndRelatedTermsAndAClassNumber() {
    AuthorityDescription topic =
        (AuthorityDescription)
            DEFAULT.describe(
                source(
                    LEADER,
                    "=053  \\0$aVK1000",
                    "=150  \\\\$aLighthouses",
                    "=550  \\\\$wg$aAids to navigation",
                    "=550  \\\\$aBeacons"));
    assertThat(related(topic)).containsExactly("has-broader Aids to navigation", "related Beacons");
    assertThat(topic.classifications())
        .containsExactly(new Classification(Classification.Scheme.LC, "VK1000"));
  }

  @Test
  void aNameTitleRecordGivesAWorkItsOtherTitles() {
    WorkAuthorityDescription work =
        (WorkAuthorityDescription)
            DEFAULT.describe(
                source(
                    LEADER,
                    "=046  \\\\$k1921",
                    "=100  1\\$aLee, Ann.$tHavnelys",
                    "=400  1\\$aLee, Ann.$tHarbour lights"));
    assertThat(work.titles()).extracting(Title::main).containsExactly("Havnelys", "Harbour lights");
    assertThat(work.contributions().get(0).agent().name()).isEqualTo("Lee, Ann");
    assertThat(work.firstAppeared()).isEqualTo(1921);
  }

  @Test
  void aUnimarcAuthorityIsReadAlike() {
    AuthorityDescription person =
        (AuthorityDescription)
            DEFAULT.describe(
                source(
                    Syntax.UNIMARC,
                    "=LDR  00000nx  a2200000   450 ",
                    "=200  \\1$aLee$bAnn$f1900-1980",
                    "=400  \\1$aLee$bAnnie",
                    "=500  \\1$5e$aRay$bTom"));
    assertThat(
            List.of(
                person.heading().name(),
                person.heading().dates(),
                person.nomens().get(0).heading().name()))
        .containsExactly("Lee, Ann", "1900-1980", "Lee, Annie");
    assertThat(related(person)).containsExactly("has-pseudonym Ray, Tom");
  }
}
