package org.stemma.web.identify.page;

import org.stemma.annotation.Internal;

/** A link that narrows a page or changes its view, with what it would give. */
@Internal
public record ChoiceLink(String text, String href, String count, boolean chosen) {
  public static ChoiceLink of(String text, String href, boolean chosen) {
    return new ChoiceLink(text, href, "", chosen);
  }
}
