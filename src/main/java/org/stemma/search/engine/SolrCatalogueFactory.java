package org.stemma.search.engine;

import org.stemma.annotation.Internal;
import org.stemma.search.CatalogueQueries;
import org.stemma.settings.Settings;
import org.stemma.solr.SolrConnection;

/** The service by which the catalogue finds its queries. */
@Internal
public final class SolrCatalogueFactory implements CatalogueQueries.Factory {
  @Override
  public CatalogueQueries open(SolrConnection solr, Settings settings) {
    return new SolrCatalogue(solr, settings);
  }
}
