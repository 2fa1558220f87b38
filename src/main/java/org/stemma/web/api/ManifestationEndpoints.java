package org.stemma.web.api;

import static java.util.Comparator.comparing;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.NotFoundResponse;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemma.cite.Citation;
import org.stemma.cite.CitationFormat;
import org.stemma.cite.CitationStyle;
import org.stemma.model.Coded;
import org.stemma.model.Embodiment;
import org.stemma.model.Manifestation;
import org.stemma.search.StoredEdition;
import org.stemma.source.Syntax;
import org.stemma.web.api.call.Call;
import org.stemma.web.api.call.Doc;
import org.stemma.web.api.call.Endpoint;
import org.stemma.web.api.call.Paged;
import org.stemma.web.api.call.Parameter;
import org.stemma.web.api.json.HoldingsJson;
import org.stemma.web.api.json.ManifestationJson;
import org.stemma.web.api.json.MarcJson;

/** Manifestations by id, ISBN or record. */
final class ManifestationEndpoints {
  private static final Parameter ID = Parameter.id('m');
  private static final Parameter ISBN =
      Parameter.text("isbn", "Of 10 or 13 digits, with or without hyphens.");
  private static final List<String> STYLES =
      Stream.concat(
              Parameter.codes(CitationStyle.class).stream(),
              Parameter.codes(CitationFormat.class).stream())
          .toList();
  private static final int MOST_WORKS = 10;

  static final List<Endpoint> ENDPOINTS =
      List.of(
          Endpoint.list(
                  "findManifestations",
                  "/manifestations",
                  "Look manifestations up by one of isbn, record and ids",
                  ManifestationJson.class,
                  ManifestationEndpoints::lookUp)
              .taking(
                  ISBN,
                  Parameter.text("record", "A record's own identifier: MARC 001, or an IRI."),
                  Parameter.text("source", "With record, the import that it came in."),
                  Parameter.text("ids", "Up to 100, with commas between them."))
              .like("/manifestations?isbn=1999900073"),
          Endpoint.list(
                  "listOtherEditions",
                  "/other-editions",
                  "The other manifestations of the work that an ISBN belongs to",
                  OtherEditionJson.class,
                  ManifestationEndpoints::others)
              .taking(ISBN.needed())
              .like("/other-editions?isbn=1999900073"),
          Endpoint.one(
                  "getManifestation",
                  "/manifestations/{id}",
                  "A manifestation",
                  ManifestationJson.class,
                  call -> ManifestationJson.of(call, stored(call).manifestation()))
              .taking(ID),
          Endpoint.one(
                  "getManifestationAvailability",
                  "/manifestations/{id}/availability",
                  "Its items, with live statuses where the library has them",
                  HoldingsJson.class,
                  call ->
                      HoldingsJson.of(
                          call,
                          new EditionFilter(call)
                              .live(List.of(stored(call).manifestation()))
                              .get(0)))
              .taking(
                  ID,
                  Parameter.text("branch", "Keeps the items of the branch with this code.")
                      .repeated()),
          Endpoint.one(
                  "getMarc",
                  "/manifestations/{id}/marc",
                  "Its MARC record",
                  MarcJson.class,
                  ManifestationEndpoints::marc)
              .taking(ID),
          Endpoint.one(
                  "cite",
                  "/manifestations/{id}/citation",
                  "A citation of it",
                  CitationJson.class,
                  ManifestationEndpoints::citation)
              .taking(
                  ID,
                  Parameter.choice(
                          "style", "A style, or the format of a reference manager.", STYLES)
                      .needed()));

  @Doc("Another manifestation of the same work.")
  record OtherEditionJson(
      @JsonUnwrapped ManifestationJson manifestation,
      @Doc(
              "Whether it has the very same text or performance, and so can stand in for the one asked about.")
          boolean sameExpression) {}

  @Doc("A citation.")
  record CitationJson(
      @Doc("text/html for a style.") String mediaType, @Doc("The citation.") String text) {}

  private ManifestationEndpoints() {}

  private static StoredEdition stored(Call call) {
    return call.find('m', call.catalogue()::edition, edition -> edition.manifestation().id());
  }

  private static Paged<ManifestationJson> lookUp(Call call) {
    List<String> keys =
        Stream.of("isbn", "record", "ids").filter(name -> !call.text(name).isEmpty()).toList();
    if (keys.size() != 1) {
      throw new BadRequestResponse("Give one of the parameters \"isbn\", \"record\" and \"ids\".");
    }
    List<StoredEdition> found =
        switch (keys.get(0)) {
          case "isbn" -> byIsbn(call);
          case "record" -> call.catalogue().byRecordId(call.text("source"), call.text("record"));
          default -> call.catalogue().editions(IdParameters.asked(call, "m"));
        };
    return call.paged(
        call.slice(found.stream().map(StoredEdition::manifestation).toList()),
        ManifestationJson::of);
  }

  private static List<StoredEdition> byIsbn(Call call) {
    String isbn =
        call.required("isbn")
            .replaceAll("(?i)^ISBN(-1[03](?=[: ]))?:?|[\\h\\p{Pd}]", "")
            .toUpperCase(Locale.ROOT);
    if (!isbn.matches("\\d{9}[\\dX]|\\d{13}")) {
      throw Call.bad("isbn", "an ISBN of 10 or 13 digits");
    }
    return call.catalogue().byIsbn(isbn);
  }

  private static Paged<OtherEditionJson> others(Call call) {
    List<Manifestation> asked = byIsbn(call).stream().map(StoredEdition::manifestation).toList();
    if (asked.isEmpty()) {
      throw new NotFoundResponse("No manifestation has this ISBN.");
    }
    List<Embodiment> own = asked.stream().flatMap(ManifestationEndpoints::principal).toList();
    Set<String> expressions =
        own.stream().map(Embodiment::expressionId).collect(Collectors.toSet());
    Predicate<Manifestation> same =
        edition ->
            edition.embodiments().stream()
                .map(Embodiment::expressionId)
                .anyMatch(expressions::contains);
    Set<String> seen =
        asked.stream().map(Manifestation::id).collect(Collectors.toCollection(HashSet::new));
    List<Manifestation> others =
        own.stream()
            .map(Embodiment::workId)
            .distinct()
            .limit(MOST_WORKS)
            .flatMap(id -> call.catalogue().work(id).stream())
            .flatMap(block -> block.manifestations().stream())
            .filter(edition -> seen.add(edition.id()))
            .sorted(comparing(edition -> !same.test(edition)))
            .toList();
    return call.paged(
        call.slice(others),
        (unused, edition) ->
            new OtherEditionJson(ManifestationJson.of(call, edition), same.test(edition)));
  }

  /** Works that are merely bound together have no main one among them, so each counts. */
  private static Stream<Embodiment> principal(Manifestation edition) {
    Embodiment first = edition.embodiments().get(0);
    return first.role() == Embodiment.Role.MAIN ? Stream.of(first) : edition.embodiments().stream();
  }

  private static MarcJson marc(Call call) {
    return stored(call)
        .record()
        .filter(record -> record.syntax() != Syntax.RDF)
        .map(MarcJson::of)
        .orElseThrow(
            () -> new NotFoundResponse("This manifestation did not come from a MARC record."));
  }

  private static CitationJson citation(Call call) {
    String code = call.text("style");
    List<Citation> cited = List.of(Citation.of(stored(call).manifestation()));
    return Coded.parse(CitationStyle.class, code)
        .map(
            style -> new CitationJson("text/html", style.html(cited, call.words().locale()).get(0)))
        .or(
            () ->
                Coded.parse(CitationFormat.class, code)
                    .map(format -> new CitationJson(format.mediaType(), format.write(cited))))
        .orElseThrow(() -> Call.bad("style", "one of " + String.join(", ", STYLES)));
  }
}
