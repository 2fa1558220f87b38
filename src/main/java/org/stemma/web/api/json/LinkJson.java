package org.stemma.web.api.json;

import org.jspecify.annotations.Nullable;
import org.stemma.model.Link;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("An address outside the catalogue.")
record LinkJson(
    @Doc("What is there. Only a resource is the thing itself.") Link.Kind kind,
    @Doc("An http or https address.") String url,
    @Doc("The record's words for it.") @Nullable String label,
    @Doc("Who may use it.") @Nullable String terms) {
  static LinkJson of(Link link) {
    return new LinkJson(
        link.kind(), link.url(), Call.given(link.label()), Call.given(link.terms()));
  }
}
