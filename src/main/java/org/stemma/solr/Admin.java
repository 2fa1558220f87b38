package org.stemma.solr;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.MapSolrParams;
import org.apache.solr.common.util.NamedList;
import org.jspecify.annotations.Nullable;
import org.stemma.model.StemmaException;

/** Calls to Solr's administration API. */
record Admin(Nodes nodes) {
  static final Duration TIMEOUT = Duration.ofMinutes(5);

  Reply call(String handler, Map<String, String> params) {
    return send(Node.Request.form("/admin/" + handler, new MapSolrParams(params), TIMEOUT));
  }

  Reply send(Node.Request request) {
    try {
      return new Reply(nodes.send(request));
    } catch (SolrException e) {
      throw new StemmaException("Solr refused: " + e.getMessage(), e);
    }
  }

  /** A part of an answer, which Solr may write as a map or as a named list. */
  record Reply(@Nullable Object value) {
    Reply get(String name) {
      if (value instanceof NamedList<?> list) {
        return new Reply(list.get(name));
      }
      return new Reply(value instanceof Map<?, ?> map ? map.get(name) : null);
    }

    List<String> names() {
      List<String> names = new ArrayList<>();
      if (value instanceof NamedList<?> list) {
        list.forEach((name, unused) -> names.add(name));
      } else if (value instanceof Map<?, ?> map) {
        map.keySet().forEach(name -> names.add(name.toString()));
      } else if (value instanceof Collection<?> items) {
        items.forEach(name -> names.add(name.toString()));
      }
      return names;
    }

    Optional<String> text() {
      return Optional.ofNullable(value).map(Object::toString);
    }
  }
}
