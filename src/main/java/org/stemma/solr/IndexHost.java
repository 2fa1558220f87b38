package org.stemma.solr;

import java.util.Optional;

/** What a single node and SolrCloud do differently to keep one index live and build the next. */
sealed interface IndexHost permits Cores, CloudCollections {

  /** The build that answers to the live name, if there is one and it loaded. */
  Optional<String> liveBuild();

  /** The layout of the live index. */
  Layout layout();

  void create(String build, Layout layout);

  /** Gives a build the live name, without a moment in which nothing has it. */
  void makeLive(String build);

  /** Deletes every build but the live one. */
  void dropOthers();
}
