package org.stemma.web.api.json;

import org.jspecify.annotations.Nullable;
import org.stemma.model.Attribute;
import org.stemma.model.Statement;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("One line of description.")
record StatementJson(
    @Doc(value = "What it is about.", codes = Attribute.class) Term attribute,
    @Doc("Plain text.") String text,
    @Doc("The same in its own script, where the text is romanised.")
        @Nullable String originalScript) {
  static StatementJson of(Call call, Statement statement) {
    return new StatementJson(
        Term.of(call, statement.attribute()),
        statement.value(),
        Call.given(statement.originalScript()));
  }
}
