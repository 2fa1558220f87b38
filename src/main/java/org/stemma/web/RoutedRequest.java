package org.stemma.web;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A request as the routes know it, whether or not a proxy has already taken the prefix off. */
final class RoutedRequest extends HttpServletRequestWrapper {
  private static final String UNKNOWN_CHARSET = RoutedRequest.class.getName();

  private final String path;
  private final @Nullable String contentType;

  RoutedRequest(HttpServletRequest request, String prefix) {
    super(request);
    String full = request.getRequestURI();
    String rest = (full + "/").startsWith(prefix + "/") ? full.substring(prefix.length()) : full;
    path = rest.isEmpty() ? "/" : rest;
    String type = request.getHeader(Header.CONTENT_TYPE);
    boolean readable = type == null || hasKnownCharset(type);
    // Javalin decodes even the address by this header, so the page that refuses must not see it.
    contentType = readable ? type : null;
    if (!readable) {
      request.setAttribute(UNKNOWN_CHARSET, true);
    }
  }

  static void refuseUnknownCharset(Context ctx) {
    if (ctx.attribute(UNKNOWN_CHARSET) != null) {
      throw new HttpResponseException(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE.getCode(),
          "The Content-Type header names an unknown charset. Use UTF-8.");
    }
  }

  private static boolean hasKnownCharset(String type) {
    try {
      return Arrays.stream(type.toLowerCase(Locale.ROOT).split(";"))
          .map(String::strip)
          .filter(parameter -> parameter.startsWith("charset"))
          .map(parameter -> parameter.replaceFirst("^charset *= *(\"?)(.*)\\1$", "$2"))
          .allMatch(Charset::isSupported);
    } catch (IllegalArgumentException notAName) {
      return false;
    }
  }

  @Override
  public String getRequestURI() {
    return path;
  }

  /** Javalin would answer 200 to any HEAD unasked. Jetty still leaves the body out. */
  @Override
  public String getMethod() {
    return super.getMethod().equals("HEAD") ? "GET" : super.getMethod();
  }

  @Override
  public @Nullable String getContentType() {
    return contentType;
  }

  @Override
  public @Nullable String getHeader(String name) {
    return name.equalsIgnoreCase(Header.CONTENT_TYPE) ? contentType : super.getHeader(name);
  }

  @Override
  public Collection<Part> getParts() {
    try {
      return super.getParts();
    } catch (IOException | ServletException e) {
      throw new BadRequestResponse(
          "The multipart form cannot be read: it lacks a boundary, is cut short or is too large.");
    }
  }
}
