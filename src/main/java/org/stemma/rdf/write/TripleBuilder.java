package org.stemma.rdf.write;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.stemma.annotation.Internal;
import org.stemma.model.Role;
import org.stemma.rdf.crosswalk.Crosswalk;
import org.stemma.rdf.crosswalk.RoleTerms;
import org.stemma.rdf.crosswalk.Route;
import org.stemma.rdf.graph.Namespaces;
import org.stemma.rdf.graph.RdfTerm;
import org.stemma.rdf.graph.Triple;
import org.stemma.text.Languages;

/** Turns facts into triples by one model's tables, and keeps them until they are written. */
@Internal
public final class TripleBuilder {
  private static final Namespaces.Name TYPE = Namespaces.name(Namespaces.expand("rdf:type"));
  private static final String TERMS = Namespaces.namespace("term");
  private static final String LANGUAGES = Namespaces.namespace("language");
  private static final List<String> CONCEPTS =
      List.of(TERMS, LANGUAGES, Namespaces.namespace("relator"), Namespaces.namespace("aat"));

  private final Crosswalk crosswalk;
  private final Map<RdfTerm, Set<Triple>> triples = new LinkedHashMap<>();
  private final Map<RdfTerm, Integer> counts = new HashMap<>();

  /** Bounded, since categories, languages and roles are closed lists. */
  private final Set<RdfTerm> declared = new HashSet<>();

  public TripleBuilder(Crosswalk crosswalk) {
    this.crosswalk = crosswalk;
  }

  /** Whether the model has a way of stating the fact from which it can be read again. */
  boolean keeps(ExportedNode thing, String fact) {
    return routes(thing, fact).stream().anyMatch(Route::imported);
  }

  void introduce(ExportedNode thing, String label) {
    routes(thing, "class").forEach(route -> lay(route, thing.node(), thing.node(), Map.of()));
    state(thing, "label", label);
  }

  void state(ExportedNode thing, String fact, String text) {
    state(thing, fact, RdfTerm.literal(text));
  }

  public void state(ExportedNode thing, String fact, RdfTerm value) {
    state(thing, fact, value, Map.of());
  }

  /** States a fact with its details, unless its value is empty or the model has no row for it. */
  void state(ExportedNode thing, String fact, RdfTerm value, Map<String, RdfTerm> details) {
    if (!value.text().isEmpty()) {
      routes(thing, fact).forEach(route -> lay(route, thing.node(), value, details));
    }
  }

  /** A new node that belongs to another: its first copy, its second copy. */
  RdfTerm next(RdfTerm owner, String name) {
    return owner.part(name + "-" + counts.merge(owner.part(name), 1, Integer::sum));
  }

  /** Hands over the triples so far, subject by subject, and forgets them. */
  public void drain(Consumer<Collection<Triple>> writer) {
    triples.values().forEach(writer);
    triples.clear();
    counts.clear();
  }

  private List<Route> routes(ExportedNode thing, String fact) {
    String name = thing.kind() + "." + fact;
    List<Route> routes = crosswalk.routes(name + "@" + thing.variant());
    routes = routes.isEmpty() ? crosswalk.routes(name) : routes;
    return routes.isEmpty() ? crosswalk.routes("any." + fact) : routes;
  }

  private void lay(Route route, RdfTerm subject, RdfTerm value, Map<String, RdfTerm> details) {
    RdfTerm here = subject;
    List<Route.Step> steps = route.steps();
    for (int i = 0; i < steps.size(); i++) {
      Route.Step step = steps.get(i);
      if (step instanceof Route.Follow follow) {
        RdfTerm there = value;
        if (i + 1 < steps.size() && steps.get(i + 1) instanceof Route.Via via) {
          there = via.repeated() ? next(here, via.name()) : here.part(via.name());
        }
        add(here, follow.arcs().get(0).property(), there);
        here = there;
      } else if (step instanceof Route.Via via) {
        for (RdfTerm type : via.classes()) {
          add(here, TYPE, type);
        }
      } else if (step instanceof Route.Require require) {
        add(here, require.arcs().get(0).property(), RdfTerm.iri(require.values().get(0).iri()));
      } else if (step instanceof Route.Bind bind) {
        add(
            here,
            bind.arcs().get(0).property(),
            details.getOrDefault(bind.detail(), RdfTerm.literal("")));
      } else {
        add(here, Namespaces.name(requireNonNull(details.get("role")).text()), value);
      }
    }
  }

  private void add(RdfTerm subject, Namespaces.Name property, RdfTerm object) {
    if (object.text().isEmpty()) {
      return;
    }
    triples
        .computeIfAbsent(subject, s -> new LinkedHashSet<>())
        .add(new Triple(subject, property, object));
    if (!property.key().equals("owl:sameAs") && isConcept(object)) {
      declare(object);
    }
  }

  /** Gives a category, language or role its class and label, once. */
  public void declare(RdfTerm object) {
    if (declared.add(object)) {
      String name = object.localName();
      if (object.text().startsWith(LANGUAGES)) {
        introduce(new ExportedNode(object, "language", ""), Languages.name(name, Locale.ENGLISH));
      } else {
        String label =
            object.text().startsWith(TERMS)
                ? name
                : RoleTerms.named(name).map(Role::code).orElse("");
        introduce(new ExportedNode(object, "term", ""), label.replace('-', ' '));
      }
    }
  }

  private static boolean isConcept(RdfTerm term) {
    for (String namespace : CONCEPTS) {
      if (term.text().startsWith(namespace)) {
        return !term.isLiteral();
      }
    }
    return false;
  }
}
