package org.stemma.web.api.call;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stemma.annotation.Internal;
import org.stemma.id.PublicId;
import org.stemma.model.Coded;
import org.stemma.search.Catalogue;
import org.stemma.search.SearchState;
import org.stemma.search.Slice;
import org.stemma.web.Site;
import org.stemma.web.Wording;

/** One request to the API: its parameters, its language and the addresses that its answer gives. */
@Internal
public record Call(Site site, Context ctx, Wording words) {

  public static @Nullable String given(String text) {
    return text.isEmpty() ? null : text;
  }

  public Catalogue catalogue() {
    return site.catalogue();
  }

  /** A query parameter, or the empty string. */
  public String text(String name) {
    return SearchState.of(requireNonNullElse(ctx.queryParam(name), "")).query();
  }

  public String required(String name) {
    if (text(name).isEmpty()) {
      throw bad(name, "given");
    }
    return text(name);
  }

  public SearchState state() {
    return SearchState.parse(ctx.queryParamMap());
  }

  public static BadRequestResponse bad(String parameter, String expected) {
    return new BadRequestResponse("The parameter \"" + parameter + "\" must be " + expected + ".");
  }

  /** The constant that a part of the path names. */
  public <E extends Enum<E> & Coded> E named(String name, Class<E> type) {
    return Coded.parse(type, ctx.pathParam(name))
        .orElseThrow(
            () ->
                new NotFoundResponse(
                    "The "
                        + name
                        + " must be one of "
                        + String.join(", ", Parameter.codes(type))
                        + "."));
  }

  /** What the id in the path stands for. The id must start with the letter of its kind. */
  public <T> T find(char letter, Function<String, Optional<T>> lookUp, Function<T, String> idOf) {
    String id = ctx.pathParam("id");
    T found =
        Optional.of(id)
            .filter(asked -> PublicId.is(letter, asked))
            .flatMap(lookUp)
            .orElseThrow(
                () ->
                    new NotFoundResponse(
                        "Nothing here has this id. Ids here are like " + letter + "12."));
    if (!idOf.apply(found).equals(id)) {
      throw new Moved(idOf.apply(found));
    }
    return found;
  }

  /** The reader's page of anything with an id. */
  public String page(String id) {
    return absolute(site.urls().of(id));
  }

  public String absolute(String link) {
    return site.urls().absolute(ctx, link);
  }

  /** A search in the API, in the language of this request. */
  public String search(SearchState state) {
    return absolute(
        site.urls()
            .with(
                site.urls().link(ROOT + "/search", state.parameters()),
                Map.of("lang", List.of(text("lang")))));
  }

  /** This request with one parameter changed, or null where there is no value for it. */
  public @Nullable String changed(String name, String value) {
    Map<String, List<String>> parameters = new LinkedHashMap<>(ctx.queryParamMap());
    parameters.put(name, List.of(value));
    return value.isEmpty() ? null : absolute(site.urls().link(ctx.path(), parameters));
  }

  public @Nullable String nextPage(long total) {
    SearchState state = state();
    return changed(
        "page", state.page() < state.lastPage(total) ? String.valueOf(state.page() + 1) : "");
  }

  public int offset() {
    SearchState state = state();
    return (state.page() - 1) * state.size();
  }

  /** The page that was asked for of a whole list. */
  public <T> Slice<T> slice(List<T> all) {
    return new Slice<>(all.size(), all.stream().skip(offset()).limit(state().size()).toList());
  }

  public <T, J> Paged<J> paged(Slice<T> slice, BiFunction<Call, T, J> shape) {
    return new Paged<>(slice.total(), each(slice.items(), shape), nextPage(slice.total()));
  }

  public <T, J> List<J> each(Collection<T> things, BiFunction<Call, T, J> shape) {
    return things.stream().map(thing -> shape.apply(this, thing)).toList();
  }

  public static final String ROOT = "/api/v1";
}
