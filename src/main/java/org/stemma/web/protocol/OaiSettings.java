package org.stemma.web.protocol;

import java.util.Optional;
import org.stemma.id.PublicId;
import org.stemma.model.StemmaException;
import org.stemma.settings.Settings;

/** The repository's settings, checked against what the protocol's schemas allow. */
record OaiSettings(String adminEmail, String repositoryId, int pageSize) {
  private static final int LARGEST_PAGE = 1000;

  static OaiSettings of(Settings settings) {
    int pageSize = settings.number("oai.page-size");
    if (pageSize < 1 || pageSize > LARGEST_PAGE) {
      throw new StemmaException(
          "The setting oai.page-size must be from 1 to "
              + LARGEST_PAGE
              + ", not "
              + pageSize
              + ".");
    }
    return new OaiSettings(
        checked(settings, "oai.admin-email", "\\S+@\\S+\\.\\S+", "an e-mail address"),
        checked(
            settings,
            "oai.repository-id",
            "[a-zA-Z][a-zA-Z0-9-]*(\\.[a-zA-Z][a-zA-Z0-9-]*)+",
            "a domain such as library.example"),
        pageSize);
  }

  String identifier(String editionId) {
    return "oai:" + repositoryId + ":" + editionId;
  }

  Optional<String> editionId(String identifier) {
    String id = identifier.substring(identifier.lastIndexOf(':') + 1);
    return PublicId.is(PublicId.EDITION, id) && identifier(id).equals(identifier)
        ? Optional.of(id)
        : Optional.empty();
  }

  private static String checked(Settings settings, String key, String pattern, String expected) {
    String value = settings.text(key);
    if (!value.matches(pattern)) {
      throw new StemmaException(
          "The setting %s must be %s, not \"%s\".".formatted(key, expected, value));
    }
    return value;
  }
}
