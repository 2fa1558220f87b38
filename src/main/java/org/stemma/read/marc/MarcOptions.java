package org.stemma.read.marc;

import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.source.Syntax;

/** What the user says about MARC input. Whatever is null is detected from the content. */
@Internal
public record MarcOptions(@Nullable String encoding, @Nullable Syntax flavour) {}
