package org.stemma.web.api.call;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;

@Doc("One page of a list.")
@Internal
public record Paged<T>(
    @Doc("The length of the whole list.") long total,
    @Doc("This page.") List<T> results,
    @Doc("The address of the next page, if there is one.") @Nullable String next) {}
