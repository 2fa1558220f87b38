package org.stemma.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.assertj.core.api.SoftAssertions;

/** Each kind of decision, as made on the sample, and what must show that it still holds. */
final class SampleDecisions {
  private static final int MERGE_OF_WORKS = 1;
  private static final int MERGE_OF_NAMES = 2;
  private static final int UNDONE = 3;

  private final Client staff;

  SampleDecisions(String site) {
    staff = new Client(site).signIn();
  }

  /** No two touch the same work or name, so that each can be checked and undone alone. */
  void make() {
    decide("merge", work("emma"), "other=" + work("persuasion"));
    decide("merge", author("churchill-crisis"), "other=" + author("churchill-early-life"));
    decide("merge", work("five-laws"), "other=" + work("frbr-report"));
    undo(UNDONE);

    decide("split", work("alice-fre"), "pick=" + edition("alice-fre"));
    decide(
        "move", work("huck-audio"), "pick=" + edition("huck-audio"), "other=" + work("tom-sawyer"));
    decide("keep-apart", work("mercury-planet"), "other=" + work("mercury-who"));
    decide("confirm", work("sult"));
    decide("represent", work("little-prince"), "pick=" + version("little-prince"));
    decide(
        "relate",
        work("hoare-leviathan"),
        "relation=inspired-by",
        "other=" + work("moby-dick-1930"));
    decide("unrelate", work("pemberley"), "relation=follows", "other=" + work("pride-1813"));

    decide("split", author("noruwei-no-mori"), "pick=" + heading("noruwei-no-mori", "村上春樹"));
    decide(
        "move",
        author("san-ti"),
        "pick=" + heading("san-ti", "刘慈欣"),
        "other=" + author("zamyatin-we"));
    decide("keep-apart", author("trois-mousquetaires"), "other=" + author("dame-aux-camelias"));
    decide(
        "relate", author("gibbons-whales"), "relation=related", "other=" + author("sea-around-us"));
    decide(
        "unrelate", author("giants-bread"), "relation=pseudonym-of", "other=" + author("vicarage"));
  }

  void assertInForce() {
    SoftAssertions.assertSoftly(
        check -> {
          check.assertThat(work("emma")).as("merged work").isEqualTo(work("persuasion"));
          check.assertThat(work("five-laws")).as("undone merge").isNotEqualTo(work("frbr-report"));
          check.assertThat(work("alice-fre")).as("split work").isNotEqualTo(work("alice-1866"));
          check.assertThat(work("huck-audio")).as("moved edition").isEqualTo(work("tom-sawyer"));
          check
              .assertThat(work("mercury-who"))
              .as("work kept apart")
              .isNotEqualTo(work("mercury-planet"));
          check.assertThat(work("sult")).as("confirmed work").isEqualTo(work("hunger"));
          check
              .assertThat(thing(work("petit-prince")).at("/originalLanguage/value").asText())
              .as("language of the representative version")
              .isEqualTo("eng");
          check
              .assertThat(linked(work("hoare-leviathan")))
              .as("related works")
              .contains(work("moby-dick-1930"));
          check
              .assertThat(linked(work("pemberley")))
              .as("unrelated works")
              .doesNotContain(work("pride-1813"));
          check
              .assertThat(author("churchill-crisis"))
              .as("merged name")
              .isEqualTo(author("churchill-early-life"));
          check
              .assertThat(author("noruwei-no-mori"))
              .as("split name")
              .isNotEqualTo(author("norwegian-wood"));
          check.assertThat(author("san-ti")).as("moved heading").isEqualTo(author("zamyatin-we"));
          check
              .assertThat(author("trois-mousquetaires"))
              .as("name kept apart")
              .isNotEqualTo(author("dame-aux-camelias"));
          check
              .assertThat(linked(author("gibbons-whales")))
              .as("related names")
              .contains(author("sea-around-us"));
          check
              .assertThat(linked(author("giants-bread")))
              .as("unrelated names")
              .doesNotContain(author("vicarage"));
        });
  }

  /** Undoes the two merges. Gives the ids of the two works and the two people that come back. */
  List<String> undoMerges() {
    undo(MERGE_OF_NAMES);
    undo(MERGE_OF_WORKS);
    List<String> ids = mergedIds();
    assertThat(ids).as("the ids after undoing").doesNotHaveDuplicates();
    return ids;
  }

  List<String> mergedIds() {
    return List.of(
        work("emma"),
        work("persuasion"),
        author("churchill-crisis"),
        author("churchill-early-life"));
  }

  /** The log, less the anchors, whose form may change with the version of the file. */
  static Promises log(JsonNode file) {
    Promises promises = new Promises();
    int number = 0;
    for (JsonNode decision : file.path("decisions")) {
      String subject = "decision " + ++number;
      for (String field :
          List.of("action", "relation", "summary", "madeBy", "madeAt", "undoneBy", "undoneAt")) {
        promises.add(subject, field + " is " + decision.path(field).asText("missing"));
      }
    }
    return promises;
  }

  private void decide(String action, String id, String... parameters) {
    staff.confirm(
        "/staff/change?action=" + action + "&id=" + id + "&" + String.join("&", parameters));
  }

  private void undo(int number) {
    staff.confirm("/staff/log/" + number + "/undo");
  }

  private String heading(String record, String text) {
    return staff
        .page("/staff/edit/" + author(record))
        .expectFirst("[name=pick][aria-label*=" + text + "]")
        .val();
  }

  private List<String> linked(String id) {
    return id.startsWith("w")
        ? staff.json(Contents.address(id) + "/relationships?size=100").findValuesAsText("id")
        : thing(id).path("relationships").findValuesAsText("id");
  }

  private JsonNode thing(String id) {
    return staff.json(Contents.address(id));
  }

  private String edition(String record) {
    return field(record, "/id");
  }

  private String work(String record) {
    return field(record, "/embodies/0/workId");
  }

  private String version(String record) {
    return field(record, "/embodies/0/expressionId");
  }

  private String author(String record) {
    return field(record, "/credits/0/id");
  }

  private String field(String record, String pointer) {
    return staff
        .json("/api/v1/manifestations?record=" + record)
        .requiredAt("/results/0" + pointer)
        .asText();
  }
}
