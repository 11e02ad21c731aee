package org.marey.solver.plugins;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.marey.solver.engine.Engine;
import org.marey.solver.relaxation.Relaxation;
import org.marey.solver.rule.Rule;

/** An engine, rule or relaxation, and what its bundle says of it. Its code loads on first use. */
public final class Contribution<T> {
  private final String kind;
  private final String bundle;
  private final Map<String, String> attributes;
  private final Callable<T> loader;
  private T instance;

  Contribution(String kind, String bundle, Map<String, String> attributes, Callable<T> loader) {
    this.kind = kind;
    this.bundle = bundle;
    this.attributes = Map.copyOf(attributes);
    this.loader = loader;
  }

  /** An engine that comes from a plain Java program rather than a bundle. */
  public static Contribution<Engine> engine(String id, Engine engine) {
    return new Contribution<>(
        "engine", engine.getClass().getPackageName(), Map.of("id", id), () -> engine);
  }

  /** A rule that comes from a plain Java program rather than a bundle. */
  public static Contribution<Rule> rule(String id, boolean exact, Rule rule) {
    return new Contribution<>(
        "rule",
        rule.getClass().getPackageName(),
        Map.of("id", id, "exact", Boolean.toString(exact)),
        () -> rule);
  }

  /** A relaxation that comes from a plain Java program rather than a bundle. */
  public static Contribution<Relaxation> relaxation(String id, Relaxation relaxation) {
    return new Contribution<>(
        "relaxation", relaxation.getClass().getPackageName(), Map.of("id", id), () -> relaxation);
  }

  /** "engine", "rule" or "relaxation". */
  public String kind() {
    return kind;
  }

  /** What users type to choose it. */
  public String id() {
    return attributes.getOrDefault("id", "(no id)");
  }

  /** For menus. */
  public String name() {
    return attributes.getOrDefault("name", id());
  }

  /** One sentence, or nothing. */
  public String description() {
    return attributes.getOrDefault("description", "");
  }

  /** The symbolic name of the bundle that it comes from. */
  public String bundle() {
    return bundle;
  }

  /** For a rule: whether it provably keeps an optimum. Otherwise it is a heuristic. */
  public boolean isExact() {
    return Boolean.parseBoolean(attributes.get("exact"));
  }

  /**
   * Its one instance.
   *
   * @throws PluginException if it does not load, or cannot run here
   */
  public synchronized T load() {
    if (instance == null) {
      T loaded;
      Optional<String> obstacle;
      try {
        loaded = loader.call();
        obstacle = loaded instanceof Engine engine ? engine.whyUnavailable() : Optional.empty();
      } catch (Exception | LinkageError failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
          root = root.getCause();
        }
        throw new PluginException(this, "did not load: " + root, failure);
      }
      if (obstacle.isPresent()) {
        throw new PluginException(this, "cannot run here: " + obstacle.get(), null);
      }
      instance = loaded;
    }
    return instance;
  }
}
