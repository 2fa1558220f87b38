package org.stemma.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.stemma.search.query.QueryCompiler;
import org.stemma.search.request.SolrRequest;
import org.stemma.testing.SampleSite;

class RequestTest {
  private final SolrRequest request =
      new SolrRequest(SampleSite.library().library().indexes().live());

  @Test
  void onlyShortQueriesAreCached() {
    String words =
        new QueryCompiler().typed(SearchField.ANY, "one of many long titles").works(request);

    assertThat(request.asFilter("a:b")).isEqualTo("(a:b)");
    assertThat(request.asFilter(request.worksOf("a:b"))).doesNotContain("cache=false");
    assertThat(request.asFilter(words)).startsWith("{!cache=false}");
    assertThat(request.reused(words)).doesNotStartWith("filter(");
  }

  @Test
  void aQueryIsAsLongAsThoseItRefersTo() {
    String nested = request.childrenOf(request.childrenOf("a:b ".repeat(200)));

    assertThat(nested).hasSizeLessThan(100);
    assertThat(request.asFilter(nested)).startsWith("{!cache=false}");
  }
}
