package org.stemma.web;

import io.javalin.http.Context;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import org.stemma.model.StemmaException;

/** What every request passes first: it loses the path prefix, gets the policy and is counted. */
final class Gate implements Filter {
  private static final String OVERLOAD = Gate.class.getName();

  private final String prefix;
  private final Policy policy;
  private final int capacity;
  private final Semaphore places;

  Gate(Site site) {
    prefix = site.urls().prefix();
    policy = site.policy();
    capacity = site.settings().number("web.max-requests");
    if (capacity < 1) {
      throw new StemmaException("The setting web.max-requests must be at least 1.");
    }
    places = new Semaphore(capacity);
  }

  int capacity() {
    return capacity;
  }

  int inProgress() {
    return capacity - places.availablePermits();
  }

  /** Whether the request came while all places were taken. */
  static boolean isOverload(Context ctx) {
    return ctx.attribute(OVERLOAD) != null;
  }

  @Override
  public void doFilter(ServletRequest given, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    HttpServletRequest request = new RoutedRequest((HttpServletRequest) given, prefix);
    policy.apply((HttpServletResponse) response);
    String path = request.getRequestURI();
    boolean cheap =
        path.startsWith("/static/") || path.equals("/health") || path.equals("/metrics");
    boolean placed = !cheap && places.tryAcquire();
    if (!cheap && !placed) {
      request.setAttribute(OVERLOAD, true);
    }
    try {
      chain.doFilter(request, response);
    } finally {
      if (placed) {
        places.release();
      }
    }
  }
}
