package org.stemma.cluster.series;

import java.util.function.Predicate;
import org.stemma.annotation.Internal;

/**
 * The kinds of word that names of one series may differ in. Each tests a folded word.
 *
 * @param series the word "series"
 * @param genre says what kind of book a series holds: "mystery"
 * @param distinguishing makes another series of a name: "young"
 */
@Internal
public record SeriesWords(
    Predicate<String> article,
    Predicate<String> conjunction,
    Predicate<String> honorific,
    Predicate<String> series,
    Predicate<String> genre,
    Predicate<String> distinguishing) {}
