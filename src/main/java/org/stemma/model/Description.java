package org.stemma.model;

/** What one source record says, in LRM's terms and whatever its format. Missing text is empty. */
public sealed interface Description
    permits EditionDescription,
        HoldingsDescription,
        AuthorityDescription,
        WorkAuthorityDescription {}
