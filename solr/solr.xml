<?xml version="1.0" encoding="UTF-8"?>
<!-- The built-in node. Stemma keeps its own metrics and log, and starts sooner without Solr's. -->
<solr>
  <metrics enabled="false"/>
  <logging>
    <bool name="enabled">false</bool>
  </logging>
</solr>
