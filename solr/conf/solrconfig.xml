<?xml version="1.0" encoding="UTF-8"?>
<!-- Stock Solr 9, with no modules. docs/index.md describes the index. -->
<config>
  <luceneMatchVersion>9.12</luceneMatchVersion>
  <schemaFactory class="ClassicIndexSchemaFactory"/>
  <directoryFactory name="DirectoryFactory" class="solr.NRTCachingDirectoryFactory"/>

  <indexConfig>
    <ramBufferSizeMB>128</ramBufferSizeMB>
    <lockType>${solr.lock.type:native}</lockType>
  </indexConfig>

  <updateHandler class="solr.DirectUpdateHandler2">
    <!-- SolrCloud needs the log. A single node does not: the store replays what was not committed. -->
    <updateLog enable="${stemma.updateLog:true}"/>
    <autoCommit>
      <maxTime>120000</maxTime>
      <openSearcher>false</openSearcher>
    </autoCommit>
  </updateHandler>

  <query>
    <!-- Facets are counted from a set for each code: about 20 MB for a million editions. -->
    <filterCache maxRamMB="64" autowarmCount="0"/>
    <!-- There is no documentCache or queryResultCache. Solr does not count the stored bytes in the
         one, nor the whole of the queries in the other, so nothing would bound them. -->
    <!-- Block joins keep the set of parent documents here, segment by segment. -->
    <cache name="perSegFilter" size="16" autowarmCount="16" regenerator="solr.NoOpRegenerator"/>
    <useColdSearcher>true</useColdSearcher>
  </query>

  <requestDispatcher>
    <httpCaching never304="true"/>
  </requestDispatcher>

  <requestHandler name="/select" class="solr.SearchHandler">
    <lst name="defaults">
      <str name="echoParams">none</str>
    </lst>
    <lst name="invariants">
      <str name="expandMacros">false</str>
    </lst>
    <arr name="components">
      <str>query</str>
      <str>facet_module</str>
    </arr>
  </requestHandler>

  <updateRequestProcessorChain name="plain" default="true">
    <processor class="solr.DistributedUpdateProcessorFactory"/>
    <processor class="solr.RunUpdateProcessorFactory"/>
  </updateRequestProcessorChain>
</config>
