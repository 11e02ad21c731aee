package org.marey.launcher;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * The user's own plug-ins. They are installed after the product has resolved, so none can replace
 * or break a part of it.
 *
 * <p>What became of them is published as a {@link Map} service with the property marey.dropins (the
 * folder): for each jar's name, its {@link Bundle} or a text that says why it did not load.
 */
final class Dropins {
  private final Path folder;
  private final List<File> jars = new ArrayList<>();

  private Dropins(Path folder) {
    this.folder = folder;
    File[] files = folder.toFile().listFiles();
    for (File file : files == null ? new File[0] : files) {
      if (file.getName().toLowerCase(Locale.ROOT).endsWith(".jar")) {
        jars.add(file);
      }
    }
    jars.sort(null);
  }

  static Dropins of(Path userFolder) {
    String named = System.getenv().getOrDefault("MAREY_DROPINS", "");
    return new Dropins(
        named.isEmpty() ? userFolder.resolve("dropins") : Path.of(named).toAbsolutePath());
  }

  boolean isEmpty() {
    return jars.isEmpty();
  }

  /** Changes when a jar is added, removed or replaced. */
  String stamp() {
    StringBuilder stamp = new StringBuilder();
    for (File jar : jars) {
      stamp.append('\n').append(jar).append(' ').append(jar.length());
      stamp.append(' ').append(jar.lastModified());
    }
    return stamp.toString();
  }

  void install(BundleContext framework) {
    Map<String, Object> outcomes = new TreeMap<>();
    Map<String, Bundle> installed = new LinkedHashMap<>();
    for (File jar : jars) {
      try {
        installed.put(jar.getName(), framework.installBundle("reference:file:" + jar));
      } catch (BundleException | RuntimeException failure) {
        outcomes.put(jar.getName(), "cannot be installed: " + reason(failure));
      }
    }
    if (!installed.isEmpty()) {
      framework.getBundle().adapt(FrameworkWiring.class).resolveBundles(installed.values());
    }
    for (Map.Entry<String, Bundle> entry : installed.entrySet()) {
      outcomes.put(entry.getKey(), activate(entry.getValue()));
    }
    framework.registerService(
        Map.class.getName(), outcomes, new Hashtable<>(Map.of("marey.dropins", folder.toString())));
    outcomes.forEach(
        (jar, outcome) -> {
          if (outcome instanceof String problem) {
            System.err.println("Warning: the plug-in " + folder.resolve(jar) + " " + problem);
          }
        });
  }

  private static Object activate(Bundle bundle) {
    if (bundle.getSymbolicName() == null) {
      return "is no OSGi bundle: its manifest has no Bundle-SymbolicName";
    }
    boolean fragment =
        (bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) != 0;
    boolean lazy = bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null;
    boolean resolved = bundle.getState() != Bundle.INSTALLED;
    if (fragment) {
      return resolved ? bundle : "is a fragment that attaches to no bundle";
    }
    try {
      // Only starting an unresolved bundle makes Equinox say what it lacks.
      if (lazy || !resolved) {
        bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
      }
      return bundle;
    } catch (BundleException failure) {
      return "does not resolve: " + reason(failure);
    }
  }

  private static String reason(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return String.valueOf(root.getMessage()).strip().replaceAll("\\s+", " ");
  }
}
