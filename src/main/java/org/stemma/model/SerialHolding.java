package org.stemma.model;

import java.util.List;

/** The run of a serial or set that one location holds: "v.1 (1950)-v.40 (1989)". */
public record SerialHolding(
    String branch, String location, String callNumber, List<String> runs, String note) {}
