package org.stemma.staff;

import java.util.List;

/**
 * What a decision, or undoing one, would lead to.
 *
 * @param worksGained how many more works there would be, where names are concerned
 * @param fingerprint to be given back with the decision, which is then the one that was seen
 */
public record Preview(
    List<Dossier> before, List<Dossier> after, long worksGained, String fingerprint) {}
