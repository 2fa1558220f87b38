package org.stemma.web.api.json;

import org.jspecify.annotations.Nullable;
import org.stemma.web.Cover;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;

@Doc("How to picture something.")
record CoverJson(
    @Doc("The address of an image, where the library allows one. It may turn out to be missing.")
        @Nullable String image,
    @Doc("Names the typographic cover that the widgets draw. Its words may change.")
        String design) {
  static CoverJson of(Cover cover) {
    return new CoverJson(Call.given(cover.image()), cover.classes());
  }
}
