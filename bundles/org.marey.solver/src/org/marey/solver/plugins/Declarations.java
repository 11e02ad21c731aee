package org.marey.solver.plugins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;

/** Reads what the bundles' plugin.xml files declare for one extension point. */
final class Declarations {
  private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]*");
  private static final Set<String> RULE_KEYWORDS = Set.of("all", "none");

  /** Of two bundles that claim an id, Marey's own keeps it, or else the first by name. */
  private static final Comparator<IConfigurationElement> FIRST_CLAIM =
      Comparator.comparing(
          element -> element.getContributor().getName(),
          Comparator.<String, Boolean>comparing(bundle -> !bundle.startsWith("org.marey."))
              .thenComparing(Comparator.naturalOrder()));

  private Declarations() {}

  /** By id; of equal ids, the one that works comes first. The registry is null outside OSGi. */
  static <T> List<Contribution<T>> read(IExtensionRegistry registry, String kind, Class<T> type) {
    if (registry == null) {
      return List.of();
    }
    List<IConfigurationElement> elements =
        new ArrayList<>(
            List.of(registry.getConfigurationElementsFor("org.marey.solver." + kind + "s")));
    elements.sort(FIRST_CLAIM);
    Map<String, String> owners = new HashMap<>();
    List<Contribution<T>> contributions = new ArrayList<>();
    for (IConfigurationElement element : elements) {
      Map<String, String> attributes = new HashMap<>();
      for (String name : element.getAttributeNames()) {
        attributes.put(name, element.getAttribute(name));
      }
      Optional<String> fault = claim(element, kind, owners);
      contributions.add(
          new Contribution<>(
              kind,
              element.getContributor().getName(),
              attributes,
              () -> load(element, type, fault)));
    }
    contributions.sort(Comparator.comparing(Contribution::id, String.CASE_INSENSITIVE_ORDER));
    return contributions;
  }

  private static Optional<String> claim(
      IConfigurationElement element, String kind, Map<String, String> owners) {
    String id = element.getAttribute("id");
    if (id == null || id.isEmpty()) {
      return Optional.of("its plugin.xml gives no id");
    }
    String key = id.toLowerCase(Locale.ROOT);
    if (!ID.matcher(id).matches()) {
      return Optional.of("an id has only letters, digits, dots, hyphens and underscores");
    }
    if (kind.equals("rule") && RULE_KEYWORDS.contains(key)) {
      return Optional.of("that id is a word of the option --rules");
    }
    return Optional.ofNullable(owners.putIfAbsent(key, element.getContributor().getName()))
        .map(owner -> "bundle " + owner + " already has that id");
  }

  private static <T> T load(IConfigurationElement element, Class<T> type, Optional<String> fault)
      throws Exception {
    if (fault.isPresent()) {
      throw new BadDeclaration(fault.get());
    }
    if (element.getAttribute("class") == null) {
      throw new BadDeclaration("its plugin.xml gives no class");
    }
    Object instance = element.createExecutableExtension("class");
    if (!type.isInstance(instance)) {
      throw new BadDeclaration(
          instance.getClass().getName() + " does not implement " + type.getName());
    }
    return type.cast(instance);
  }

  /** A fault in plugin.xml. Its text is all that its author needs. */
  private static final class BadDeclaration extends Exception {
    private static final long serialVersionUID = 1L;

    BadDeclaration(String fault) {
      super(fault);
    }

    @Override
    public String toString() {
      return getMessage();
    }
  }
}
