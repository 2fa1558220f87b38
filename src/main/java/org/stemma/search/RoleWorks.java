package org.stemma.search;

import java.util.List;
import org.stemma.index.WorkSummary;
import org.stemma.model.Role;

/**
 * The foremost works in which an agent has one role.
 *
 * @param all the search that lists every one
 */
public record RoleWorks(Role role, long total, List<WorkSummary> works, SearchState all) {}
