<?xml version="1.0" encoding="UTF-8"?>
<!-- The benchmark's baseline: an ordinary catalogue index, with a document for each record. -->
<config>
  <luceneMatchVersion>9.12</luceneMatchVersion>
  <schemaFactory class="ClassicIndexSchemaFactory"/>
  <indexConfig>
    <ramBufferSizeMB>128</ramBufferSizeMB>
  </indexConfig>
  <query>
    <filterCache size="256"/>
    <queryResultCache size="512"/>
  </query>
  <requestHandler name="/select" class="solr.SearchHandler">
    <lst name="defaults">
      <str name="defType">edismax</str>
      <str name="qf">title^10 names^5 subjects^3 notes</str>
      <str name="pf">title^20</str>
      <str name="q.op">AND</str>
      <str name="q.alt">*:*</str>
      <str name="fl">id,title,names</str>
    </lst>
  </requestHandler>
</config>
