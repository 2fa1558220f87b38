package org.stemma.settings;

import java.util.Map;
import java.util.TreeMap;

/** The names that the settings give a library's branch and location codes. */
public final class Labels {
  private final Map<String, String> branches = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, String> locations = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  public Labels(Settings settings) {
    branches.putAll(settings.family("branch"));
    locations.putAll(settings.family("location"));
  }

  /** The name of a branch, or the code itself where the settings give none. */
  public String branch(String code) {
    return branches.getOrDefault(code, code);
  }

  /** The name of a location, or the code itself where the settings give none. */
  public String location(String code) {
    return locations.getOrDefault(code, code);
  }
}
