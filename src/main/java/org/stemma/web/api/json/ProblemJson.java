package org.stemma.web.api.json;

import org.stemma.annotation.Internal;
import org.stemma.web.api.call.Doc;

@Doc("A failure, as RFC 9457 describes it.")
@Internal
public record ProblemJson(
    @Doc("The HTTP status.") int status,
    @Doc("The name of the status.") String title,
    @Doc("The cause, or what to do next.") String detail) {}
