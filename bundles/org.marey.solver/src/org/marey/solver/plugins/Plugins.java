package org.marey.solver.plugins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.marey.base.InputException;
import org.marey.solver.engine.Engine;
import org.marey.solver.rule.Rule;

/** What the installed bundles contribute to the extension points. Empty outside OSGi. */
public final class Plugins {
  /** The id of the engine that solves unless the user chooses another. */
  public static final String DEFAULT_ENGINE = "search";

  private Plugins() {}

  /** By id. */
  public static List<Contribution<Engine>> engines() {
    return read("engine", Engine.class);
  }

  /** By id. */
  public static List<Contribution<Rule>> rules() {
    return read("rule", Rule.class);
  }

  /** The engine of that id. */
  public static Contribution<Engine> engine(String id) throws InputException {
    return find("engine", engines(), id);
  }

  /** The rule of that id. */
  public static Contribution<Rule> rule(String id) throws InputException {
    return find("rule", rules(), id);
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
            + known.stream().map(Contribution::id).collect(Collectors.joining(", ")));
  }

  private static <T> List<Contribution<T>> read(String kind, Class<T> type) {
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    if (registry == null) {
      return List.of();
    }
    List<Contribution<T>> contributions = new ArrayList<>();
    for (IConfigurationElement element :
        registry.getConfigurationElementsFor("org.marey.solver." + kind + "s")) {
      Map<String, String> attributes = new HashMap<>();
      for (String name : element.getAttributeNames()) {
        attributes.put(name, element.getAttribute(name));
      }
      contributions.add(
          new Contribution<>(
              kind,
              element.getContributor().getName(),
              attributes,
              () -> type.cast(element.createExecutableExtension("class"))));
    }
    contributions.sort(Comparator.comparing(Contribution::id));
    return contributions;
  }
}
