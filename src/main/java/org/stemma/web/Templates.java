package org.stemma.web;

import java.io.StringReader;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.cache.StandardCacheManager;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.messageresolver.AbstractMessageResolver;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.templateresolver.AbstractConfigurableTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;

/** Thymeleaf, over the library's templates and Stemma's, with {@code #{key}} read from Wording. */
final class Templates {
  private static final Pattern INDENT = Pattern.compile("\\n +");
  private static final int EXPRESSIONS_KEPT = 10_000;

  private final TemplateEngine engine = new TemplateEngine();

  Templates(Theme theme) {
    StandardDialect dialect = new StandardDialect();
    dialect.setVariableExpressionEvaluator(
        new PathEvaluator(dialect.getVariableExpressionEvaluator()));
    // The usual serializer loads every Jackson module on the class path, and Solr's do not load.
    dialect.setJavaScriptSerializer(
        (value, writer) -> {
          throw new IllegalStateException("Pages have no inline scripts");
        });
    StandardCacheManager caches = new StandardCacheManager();
    caches.setExpressionCacheMaxSize(EXPRESSIONS_KEPT);
    caches.setTemplateCacheMaxSize(EXPRESSIONS_KEPT);
    Files files = new Files(theme);
    files.setCacheable(!theme.reloads());
    engine.setDialect(dialect);
    engine.setCacheManager(caches);
    engine.setTemplateResolver(files);
    engine.setMessageResolver(new Messages());
  }

  String render(String template, Wording words, Map<String, Object> variables) {
    var context = new org.thymeleaf.context.Context(words.locale(), variables);
    context.setVariable("words", words);
    return engine.process(template, context);
  }

  private static final class Files extends AbstractConfigurableTemplateResolver {
    private final Theme theme;

    Files(Theme theme) {
      this.theme = theme;
    }

    @Override
    protected ITemplateResource computeTemplateResource(
        IEngineConfiguration configuration,
        String owner,
        String template,
        String resource,
        String encoding,
        Map<String, Object> attributes) {
      String text =
          theme
              .text("templates/" + template + ".html")
              .orElseThrow(() -> new IllegalStateException("Missing template " + template));
      return new Text(
          template, text.contains("<pre") ? text : INDENT.matcher(text).replaceAll("\n"));
    }
  }

  /** Errors give its name, where Thymeleaf's own kind would give all its text. */
  private record Text(String name, String text) implements ITemplateResource {
    @Override
    public String getDescription() {
      return "templates/" + name + ".html";
    }

    @Override
    public String getBaseName() {
      return name;
    }

    @Override
    public boolean exists() {
      return true;
    }

    @Override
    public java.io.Reader reader() {
      return new StringReader(text);
    }

    @Override
    public ITemplateResource relative(String location) {
      throw new IllegalStateException("Templates are named from the top of templates/");
    }
  }

  private static final class Messages extends AbstractMessageResolver {
    @Override
    public String resolveMessage(
        ITemplateContext context, Class<?> origin, String key, Object @Nullable [] arguments) {
      Wording words = (Wording) context.getVariable("words");
      return arguments == null ? words.text(key) : words.text(key, arguments);
    }

    @Override
    public String createAbsentMessageRepresentation(
        ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
      return key;
    }
  }
}
