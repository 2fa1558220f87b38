<?xml version="1.0" encoding="UTF-8"?>
<!-- org.stemma.index.Fields says what each field holds. A change here needs a new IndexFormat.VERSION. -->
<schema name="stemma" version="1.7">
  <uniqueKey>id</uniqueKey>

  <!-- Scores do not depend on how common a word is, so every shard ranks alike. -->
  <similarity class="solr.BooleanSimilarityFactory"/>

  <fieldType name="term" class="solr.StrField" stored="false" docValues="false"/>
  <fieldType name="facet" class="solr.StrField" stored="false" multiValued="true" useDocValuesAsStored="false"/>
  <fieldType name="order" class="solr.StrField" indexed="false" stored="false" sortMissingLast="true"/>
  <fieldType name="number" class="solr.LongPointField" indexed="false" stored="false" sortMissingLast="true"/>
  <fieldType name="packed" class="solr.BinaryField" indexed="false" stored="true" docValues="false"/>

  <!-- Text arrives folded and split into words, by the same code that prepares queries. -->
  <fieldType name="words" class="solr.TextField" stored="false" omitNorms="true">
    <analyzer>
      <tokenizer name="whitespace"/>
    </analyzer>
  </fieldType>
  <fieldType name="tokens" class="solr.TextField" stored="false" omitNorms="true" omitTermFreqAndPositions="true">
    <analyzer>
      <tokenizer name="whitespace"/>
    </analyzer>
  </fieldType>

  <field name="id" type="term" stored="true" docValues="true" required="true"/>
  <field name="_root_" type="term" docValues="true" useDocValuesAsStored="false"/>
  <field name="_version_" type="number" useDocValuesAsStored="false"/>
  <field name="type" type="tokens"/>
  <field name="key" type="tokens"/>

  <field name="title" type="words"/>
  <field name="creator_name" type="words"/>
  <field name="other_name" type="words"/>
  <field name="about" type="words"/>
  <field name="series_title" type="words"/>
  <field name="publisher" type="words"/>
  <field name="place_name" type="words"/>
  <field name="notes" type="words"/>
  <field name="own" type="tokens"/>
  <field name="label" type="tokens"/>

  <field name="work_code" type="facet"/>
  <field name="edition_code" type="facet"/>
  <field name="copy" type="facet"/>
  <field name="creator" type="facet"/>
  <field name="contributor" type="facet"/>
  <field name="subject" type="facet"/>
  <field name="genre" type="facet"/>
  <field name="place" type="facet"/>
  <field name="period" type="facet"/>
  <field name="series" type="facet"/>
  <field name="series_order" type="facet" indexed="false"/>

  <field name="version" type="order"/>
  <field name="filing" type="order" indexed="true"/>
  <dynamicField name="filing_*" type="order"/>
  <field name="creator_filing" type="order"/>
  <field name="shelf_letters" type="order" indexed="true"/>
  <field name="shelf_digits" type="order" indexed="true"/>

  <field name="rank" type="number"/>
  <field name="merit" type="number"/>
  <field name="brevity" type="number"/>
  <field name="created" type="number" indexed="true"/>
  <field name="published" type="number" indexed="true"/>
  <field name="added" type="number"/>
  <field name="changed" type="number"/>
  <field name="edition_number" type="number"/>
  <field name="digest" type="number"/>

  <field name="work_card" type="packed"/>
  <field name="edition_card" type="packed"/>
  <field name="ref" type="packed"/>
  <field name="body" type="packed"/>
  <field name="edition" type="packed"/>
  <field name="record" type="packed"/>
</schema>
