package org.marey.solver.plugins;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.RegistryFactory;
import org.marey.base.InputException;
import org.marey.solver.engine.Engine;
import org.marey.solver.relaxation.Relaxation;
import org.marey.solver.rule.Rule;

/**
 * What the installed bundles contribute to the extension points. Empty outside OSGi. The lists also
 * hold contributions whose id is missing, unfit or taken; these refuse to load, and say why.
 */
public final class Plugins {
  /** The id of the engine that solves unless the user chooses another. */
  public static final String DEFAULT_ENGINE = "search";

  private Plugins() {}

  /** By id. */
  public static List<Contribution<Engine>> engines() {
    return Declarations.read(RegistryFactory.getRegistry(), "engine", Engine.class);
  }

  /** By id. */
  public static List<Contribution<Rule>> rules() {
    return Declarations.read(RegistryFactory.getRegistry(), "rule", Rule.class);
  }

  /** By id. */
  public static List<Contribution<Relaxation>> relaxations() {
    return Declarations.read(RegistryFactory.getRegistry(), "relaxation", Relaxation.class);
  }

  /**
   * Every rule that loads, for a user who asks for all and names none. Where one of them throws, it
   * forbids nothing. Each broken rule is reported once, perhaps later and on a solver's thread.
   */
  public static List<Contribution<Rule>> workingRules(Consumer<PluginException> broken) {
    return GuardedRule.all(rules(), broken);
  }

  /** The engine of that id. */
  public static Contribution<Engine> engine(String id) throws InputException {
    return find("engine", engines(), id);
  }

  /** The rule of that id. */
  public static Contribution<Rule> rule(String id) throws InputException {
    return find("rule", rules(), id);
  }

  /** The relaxation of that id. */
  public static Contribution<Relaxation> relaxation(String id) throws InputException {
    return find("relaxation", relaxations(), id);
  }

  private static <T> Contribution<T> find(String kind, List<Contribution<T>> known, String id)
      throws InputException {
    for (Contribution<T> contribution : known) {
      if (contribution.id().equalsIgnoreCase(id)) {
        return contribution;
      }
    }
    throw new InputException(
        "There is no "
            + kind
            + " \""
            + id
            + "\". Installed: "
            + known.stream().map(Contribution::id).distinct().collect(Collectors.joining(", ")));
  }
}
