package org.stemma.web.api.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.stemma.model.Credit;
import org.stemma.model.Role;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("An agent in a role.")
record CreditJson(
    @JsonUnwrapped EntitySummaryJson agent,
    @Doc(value = "What the agent did.", codes = Role.class) Term role) {
  static CreditJson of(Call call, Credit credit) {
    return new CreditJson(EntitySummaryJson.of(call, credit.agent()), Term.of(call, credit.role()));
  }
}
