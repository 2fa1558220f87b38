package org.stemma.testing;

import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.chrome.ChromeDriver;
import org.stemma.text.Resources;

/** Checks the open page against WCAG 2.2 AA, and gives a line for each element at fault. */
final class Axe {
  private static final List<String> WCAG_22_AA =
      List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa");
  private static final String SOURCE = Resources.text("axe.min.js");
  private static final String HAS_FRAMES =
      """
      const framed = root => [...root.querySelectorAll('*')].some(
        e => e.matches('iframe, frame') || e.shadowRoot && framed(e.shadowRoot));
      return framed(document);
      """;
  private static final String RUN =
      """
      return axe.run({runOnly: {type: 'tag', values: arguments[0]}, resultTypes: ['violations']})
        .then(results => results.violations.flatMap(
          rule => rule.nodes.map(node => `${rule.id}: ${node.html} ${node.failureSummary}`)));
      """;

  private Axe() {}

  static List<String> faults(ChromeDriver driver) {
    if (Boolean.TRUE.equals(driver.executeScript(HAS_FRAMES))) {
      return faultsAcrossFrames(driver);
    }
    if (Boolean.TRUE.equals(driver.executeScript("return !window.axe"))) {
      driver.executeCdpCommand("Runtime.evaluate", Map.of("expression", SOURCE));
    }
    return ((List<?>) driver.executeScript(RUN, WCAG_22_AA)).stream().map(String::valueOf).toList();
  }

  /** Much slower: it opens a second window, and loads axe afresh there and in every frame. */
  private static List<String> faultsAcrossFrames(ChromeDriver driver) {
    Results results = new AxeBuilder().withTags(WCAG_22_AA).analyze(driver);
    if (results.isErrored()) {
      throw new AssertionError("axe did not run: " + results.getErrorMessage());
    }
    return results.getViolations().stream()
        .flatMap(
            rule ->
                rule.getNodes().stream()
                    .map(
                        node ->
                            rule.getId() + ": " + node.getHtml() + " " + node.getFailureSummary()))
        .toList();
  }
}
