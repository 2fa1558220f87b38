<?xml version="1.0" encoding="UTF-8"?>
<schema name="plain-records" version="1.7">
  <uniqueKey>id</uniqueKey>
  <fieldType name="term" class="solr.StrField" stored="false" useDocValuesAsStored="false"/>
  <fieldType name="year" class="solr.LongPointField" stored="false"/>
  <fieldType name="text" class="solr.TextField" multiValued="true" positionIncrementGap="100">
    <analyzer>
      <tokenizer name="standard"/>
      <filter name="lowercase"/>
      <filter name="asciiFolding"/>
    </analyzer>
  </fieldType>

  <field name="id" type="term" stored="true" docValues="false"/>
  <field name="work" type="term"/>
  <field name="title" type="text"/>
  <field name="names" type="text"/>
  <field name="subjects" type="text" stored="false"/>
  <field name="notes" type="text" stored="false"/>
  <field name="published" type="year"/>
  <!-- The facet fields of Stemma's own index, under the same names. -->
  <dynamicField name="*" type="term" multiValued="true"/>
</schema>
