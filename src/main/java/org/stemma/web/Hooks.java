package org.stemma.web;

import static java.util.Comparator.comparingInt;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * The ways in which one module takes part in another's pages. Hooks are added while registering.
 */
public final class Hooks {
  /** Answers for a work, edition or other entity in some form other than its page. */
  @FunctionalInterface
  public interface Negotiator {
    /** Returns false, having done nothing, to leave the request to the page. */
    boolean answer(Context ctx, String id) throws IOException;
  }

  /** A link in the layout, whose text is the message {@code key}. */
  record MenuLink(String key, String href) {}

  private final List<BiConsumer<Context, Page>> decorators = new ArrayList<>();
  private final List<Negotiator> negotiators = new ArrayList<>();
  private final Map<String, BiConsumer<Context, Problem>> reporters = new HashMap<>();
  private final List<MenuLink> menu = new ArrayList<>();
  private final List<MenuLink> footer = new ArrayList<>();

  Hooks() {}

  /** Runs before any page is rendered, to add to its head or its slots. */
  public void onPage(BiConsumer<Context, Page> decorator) {
    decorators.add(decorator);
  }

  /** Runs before the page of any entity: /works/w1, /editions/m1, /agents/a1 and the like. */
  public void onEntityRequest(Negotiator negotiator) {
    negotiators.add(negotiator);
  }

  /** Writes failures under a path, such as "/api/", in place of the error page. */
  public void onProblem(String pathStart, BiConsumer<Context, Problem> reporter) {
    reporters.put(pathStart, reporter);
  }

  public void addToMenu(String messageKey, String href) {
    menu.add(new MenuLink(messageKey, href));
  }

  public void addToFooter(String messageKey, String href) {
    footer.add(new MenuLink(messageKey, href));
  }

  void decorate(Context ctx, Page page) {
    decorators.forEach(decorator -> decorator.accept(ctx, page));
  }

  void negotiate(Context ctx) throws IOException {
    if (!negotiators.isEmpty()) {
      ctx.res().addHeader("Vary", "Accept");
    }
    for (Negotiator negotiator : negotiators) {
      if (negotiator.answer(ctx, ctx.pathParam("id"))) {
        ctx.skipRemainingHandlers();
        return;
      }
    }
  }

  Optional<BiConsumer<Context, Problem>> reporter(String path) {
    return reporters.keySet().stream()
        .filter(path::startsWith)
        .max(comparingInt(String::length))
        .map(reporters::get);
  }

  List<MenuLink> menu() {
    return menu;
  }

  List<MenuLink> footer() {
    return footer;
  }
}
