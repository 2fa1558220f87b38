package org.stemma.web.linkeddata;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.stemma.id.PublicId;
import org.stemma.model.Coded;
import org.stemma.rdf.RdfExport;
import org.stemma.rdf.RdfModel;
import org.stemma.rdf.RdfSyntax;
import org.stemma.search.Catalogue;
import org.stemma.web.Routes;
import org.stemma.web.Site;

/** Answers for a work, version, edition, agent, subject, place or series in RDF. */
public final class LinkedDataRoutes implements Routes {
  @Override
  public void register(Site site, io.javalin.config.RoutesConfig routes) {
    site.hooks().onEntityRequest((ctx, id) -> answer(site, ctx, id));
    routes.get(
        "/terms", ctx -> export(site, ctx, syntax(ctx).orElse(RdfSyntax.TURTLE), RdfExport::terms));
  }

  private static boolean answer(Site site, Context ctx, String id) {
    Optional<RdfSyntax> syntax = syntax(ctx);
    if (syntax.isEmpty()) {
      return false;
    }
    if (!PublicId.isAnyOf(PublicId.ALL, id)
        || !site.urls().of(id).endsWith(ctx.path().replaceFirst(".*(/[^/]+/[^/]+)/?$", "$1"))) {
      throw new NotFoundResponse();
    }
    Catalogue catalogue = site.catalogue();
    String current = catalogue.currentId(id);
    if (!current.equals(id)) {
      ctx.header("Cache-Control", "no-cache")
          .redirect(
              site.urls().with(site.urls().of(current), ctx.queryParamMap()),
              HttpStatus.MOVED_PERMANENTLY);
      return true;
    }
    export(site, ctx, syntax.get(), graph(catalogue, id).orElseThrow(NotFoundResponse::new));
    return true;
  }

  private static Optional<BiConsumer<RdfExport, OutputStream>> graph(
      Catalogue catalogue, String id) {
    return switch (id.charAt(0)) {
      case PublicId.WORK ->
          catalogue.work(id).map(block -> (export, out) -> export.work(block, out));
      case PublicId.VERSION ->
          catalogue.workOfExpression(id).map(block -> (export, out) -> export.work(block, out));
      case PublicId.EDITION ->
          catalogue
              .edition(id)
              .map(stored -> (export, out) -> export.edition(stored.manifestation(), out));
      default -> catalogue.entity(id).map(entity -> (export, out) -> export.entity(entity, out));
    };
  }

  /** A work's page takes "format=audiobook" as a filter, so any other value is left to the page. */
  private static Optional<RdfSyntax> syntax(Context ctx) {
    return ctx.queryParams("format").stream()
        .flatMap(code -> Coded.parse(RdfSyntax.class, code).stream())
        .findFirst()
        .or(() -> AcceptHeader.choose(requireNonNullElse(ctx.header("Accept"), "")));
  }

  private static void export(
      Site site, Context ctx, RdfSyntax syntax, BiConsumer<RdfExport, OutputStream> graph) {
    RdfModel model =
        Coded.parse(
                RdfModel.class, requireNonNullElse(ctx.queryParam("model"), RdfModel.LRM.code()))
            .orElseThrow(
                () -> new BadRequestResponse("The model must be lrm, lrmoo, frbroo or crm."));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    graph.accept(new RdfExport(model, syntax, site.urls().absolute(ctx, site.urls().home())), out);
    site.policy().allowCrossOrigin(ctx, List.of("*"));
    ctx.header("X-Robots-Tag", "noindex")
        .contentType(syntax.mediaType() + "; charset=utf-8")
        .result(out.toByteArray());
  }
}
