package org.stemma.index;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.solr.common.SolrInputDocument;
import org.stemma.model.Classification;
import org.stemma.model.EditionDescription;
import org.stemma.model.Expression;
import org.stemma.model.Format;
import org.stemma.model.Item;
import org.stemma.model.Manifestation;
import org.stemma.model.Trait;
import org.stemma.model.Work;

/** The facet terms of a work or an edition, by field. */
final class FacetValues {
  private static final Pattern LC = Pattern.compile("([A-HJ-NP-VZ])[A-Z]{0,2}(?: ?[0-9].*)?");
  private static final Pattern DEWEY = Pattern.compile("\\W*([0-9])[0-9]{2}(?![0-9]).*");

  private final Map<String, Set<String>> terms = new HashMap<>();

  static FacetValues of(Work work, List<VersionInEdition> appearances) {
    FacetValues values = new FacetValues();
    WorkCategory.of(work, appearances)
        .forEach(category -> values.add(Facet.CATEGORY, category.code()));
    CreditRoles.creators(work).forEach(credit -> values.add(Facet.CREATOR, credit.agent().id()));
    work.subjects().forEach(subject -> values.add(FacetTerms.about(subject.kind()), subject.id()));
    work.origins().forEach(place -> values.add(Facet.PLACE, place.id()));
    work.series().forEach(place -> values.add(Facet.SERIES, place.series().id()));
    work.classifications().forEach(values::addClass);
    values.add(Facet.ORIGINAL_LANGUAGE, work.originalLanguage());
    if (work.year() != null) {
      values.add(FacetTerms.WORK_CODES, FacetTerms.bar(Fields.CREATED, work.year()));
    }
    return values;
  }

  static FacetValues of(VersionInEdition appearance) {
    FacetValues values = new FacetValues();
    Manifestation edition = appearance.edition();
    EditionDescription description = edition.description();
    description.formats().forEach(format -> values.add(Facet.FORMAT, format.code()));
    for (Expression version : appearance.versionsInEdition()) {
      version.languages().forEach(language -> values.add(Facet.LANGUAGE, language));
      values.add(Facet.CONTENT_TYPE, version.contentType().code());
    }
    CreditRoles.contributors(appearance)
        .forEach(c -> values.add(Facet.CONTRIBUTOR, c.agent().id()));
    if (appearance.speaksForWork()) {
      edition.series().forEach(place -> values.add(Facet.SERIES, place.series().id()));
    }
    description.traits().forEach(values::addTrait);
    Trait.carriers(description.traits())
        .forEach(carrier -> values.add(Facet.CARRIER, carrier.code()));
    description.formats().forEach(values::addAccessibleFormat);
    edition.items().forEach(values::addCopy);
    edition.holdings().forEach(holding -> values.add(Facet.BRANCH, holding.branch()));
    values.add(Facet.ONLINE, appearance.edition().hasOnlineAccess() ? "yes" : "");
    values.add(FacetTerms.EDITION_CODES, FacetTerms.SOURCE + edition.record().source());
    Integer year = appearance.filingYear();
    if (year != null) {
      values.add(FacetTerms.EDITION_CODES, FacetTerms.bar(Fields.PUBLISHED, year));
    }
    return values;
  }

  FacetValues addAll(FacetValues others) {
    others.terms.forEach((field, values) -> field(field).addAll(values));
    return this;
  }

  void writeTo(SolrInputDocument document) {
    terms.forEach(document::setField);
  }

  private void addCopy(Item copy) {
    add(Facet.BRANCH, copy.branch());
    if (copy.status() == Item.Status.UNKNOWN) {
      return;
    }
    String availability = copy.onShelf() ? FacetTerms.AVAILABLE : FacetTerms.UNAVAILABLE;
    add(Facet.AVAILABILITY, availability);
    if (!copy.branch().isEmpty()) {
      add(FacetTerms.COPY, FacetTerms.copy(availability, copy.branch()));
      add(FacetTerms.COPY, FacetTerms.copy(FacetTerms.EITHER, copy.branch()));
    }
  }

  private void addTrait(Trait trait) {
    switch (trait) {
      case LARGE_PRINT, BRAILLE, CAPTIONS, AUDIO_DESCRIPTION, SIGN_LANGUAGE ->
          add(Facet.ACCESSIBILITY, trait.code());
      case FOR_CHILDREN, FOR_TEENS, FOR_ADULTS, FOR_SPECIALISTS ->
          add(Facet.AUDIENCE, trait.code().substring("for-".length()));
      default -> {}
    }
  }

  private void addAccessibleFormat(Format format) {
    if (format == Format.LARGE_PRINT || format == Format.BRAILLE) {
      add(Facet.ACCESSIBILITY, format.code());
    }
  }

  private void addClass(Classification classification) {
    boolean lc = classification.scheme() == Classification.Scheme.LC;
    if (lc || classification.scheme() == Classification.Scheme.DEWEY) {
      Matcher main = (lc ? LC : DEWEY).matcher(classification.number());
      if (main.matches()) {
        String digitOrLetter = main.group(1).toLowerCase(Locale.ROOT);
        add(Facet.CLASSIFICATION, lc ? "lc-" + digitOrLetter : "dewey-" + digitOrLetter + "00");
      }
    }
  }

  private void add(Facet facet, String value) {
    if (!value.isEmpty()) {
      add(FacetTerms.field(facet), FacetTerms.term(facet, value));
    }
  }

  private void add(String field, String term) {
    field(field).add(term);
  }

  private Set<String> field(String name) {
    return terms.computeIfAbsent(name, unused -> new HashSet<>());
  }
}
