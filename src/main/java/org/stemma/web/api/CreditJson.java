package org.stemma.web.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.stemma.model.Credit;
import org.stemma.model.Role;

@Doc("An agent in a role.")
record CreditJson(
    @JsonUnwrapped EntitySummaryJson agent,
    @Doc(value = "What the agent did.", codes = Role.class) Term role) {
  static CreditJson of(Call call, Credit credit) {
    return new CreditJson(EntitySummaryJson.of(call, credit.agent()), Term.of(call, credit.role()));
  }
}
