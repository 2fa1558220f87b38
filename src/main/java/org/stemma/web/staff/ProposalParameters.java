package org.stemma.web.staff;

import io.javalin.http.BadRequestResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.stemma.cluster.Decision;
import org.stemma.model.Coded;
import org.stemma.model.Relation;
import org.stemma.staff.Proposal;
import org.stemma.web.Urls;

/** A proposal as the parameters of a link or form. */
final class ProposalParameters {
  private ProposalParameters() {}

  static Proposal parse(Map<String, List<String>> parameters) {
    UnaryOperator<String> one =
        name -> parameters.getOrDefault(name, List.of()).stream().findFirst().orElse("");
    return new Proposal(
        Coded.parse(Decision.Action.class, one.apply("action"))
            .orElseThrow(BadRequestResponse::new),
        one.apply("id"),
        parameters.getOrDefault("pick", List.of()),
        one.apply("other"),
        Coded.parse(Relation.class, one.apply("relation")).orElse(null),
        one.apply("lacking"));
  }

  static Proposal of(Decision.Action action, String id, String other) {
    return new Proposal(action, id, List.of(), other, null, "");
  }

  static Map<String, List<String>> parameters(Proposal proposal) {
    Map<String, List<String>> parameters = new LinkedHashMap<>();
    parameters.put("action", List.of(proposal.action().code()));
    parameters.put("id", List.of(proposal.id()));
    parameters.put("pick", proposal.picks());
    parameters.put("other", List.of(proposal.other()));
    parameters.put("relation", Stream.ofNullable(proposal.relation()).map(Relation::code).toList());
    parameters.put("lacking", List.of(proposal.lacking()));
    return parameters;
  }

  /**
   * Links to the proposal's preview, or to the search for its second work or entity if that is not
   * chosen yet.
   */
  static String link(Urls urls, Proposal proposal) {
    return urls.link(StaffPaths.CHANGE, parameters(proposal));
  }
}
