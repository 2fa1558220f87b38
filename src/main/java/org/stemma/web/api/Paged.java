package org.stemma.web.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("One page of a list.")
record Paged<T>(
    @Doc("The length of the whole list.") long total,
    @Doc("This page.") List<T> results,
    @Doc("The address of the next page, if there is one.") @Nullable String next) {}
