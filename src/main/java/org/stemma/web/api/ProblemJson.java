package org.stemma.web.api;

@Doc("A failure, as RFC 9457 describes it.")
record ProblemJson(
    @Doc("The HTTP status.") int status,
    @Doc("The name of the status.") String title,
    @Doc("The cause, or what to do next.") String detail) {}
