package org.stemma.web.api.json;

import java.util.List;
import org.stemma.model.Classification;
import org.stemma.model.Identifier;
import org.stemma.web.api.call.Doc;

@Doc("An identifier or a class number.")
record NumberJson(
    @Doc("What issued it: isbn, oclc, dewey.") String scheme,
    @Doc("An ISBN has 13 digits and no hyphens.") String value) {
  static List<NumberJson> classes(List<Classification> classes) {
    return classes.stream().map(one -> new NumberJson(one.scheme().code(), one.number())).toList();
  }

  static List<NumberJson> identifiers(List<Identifier> identifiers) {
    return identifiers.stream()
        .map(one -> new NumberJson(one.scheme().code(), one.value()))
        .toList();
  }
}
