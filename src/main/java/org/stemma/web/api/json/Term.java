package org.stemma.web.api.json;

import org.stemma.annotation.Internal;
import org.stemma.model.Coded;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("A code with its name.")
@Internal
public record Term(
    @Doc("The code, which never changes.") String value,
    @Doc("Its name in the language of the request.") String label) {
  static Term of(Call call, Coded constant) {
    return new Term(constant.code(), call.words().label(constant));
  }

  static Term language(Call call, String code) {
    return new Term(code, call.words().language(code));
  }
}
