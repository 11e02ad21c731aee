package org.marey.cli.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.equinox.app.IApplication;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * A jar of the dropins folder, as the launcher has published it.
 *
 * @param bundle null where it did not load
 * @param problem null where it did
 */
record Dropin(String file, String bundle, String problem) {
  private static final String FOLDER = "marey.dropins";

  /** Empty where Marey was started without its launcher. */
  static Optional<String> folder() {
    return published().map(service -> (String) service.getProperty(FOLDER));
  }

  static List<Dropin> all() {
    List<Dropin> dropins = new ArrayList<>();
    Map<?, ?> outcomes =
        published()
            .<Map<?, ?>>map(found -> (Map<?, ?>) framework().getService(found))
            .orElse(Map.of());
    outcomes.forEach(
        (file, outcome) ->
            dropins.add(
                outcome instanceof Bundle bundle
                    ? new Dropin(file.toString(), bundle.getSymbolicName(), null)
                    : new Dropin(file.toString(), null, outcome.toString())));
    return dropins;
  }

  private static Optional<ServiceReference<?>> published() {
    try {
      ServiceReference<?>[] found =
          framework().getServiceReferences(Map.class.getName(), "(" + FOLDER + "=*)");
      return found == null ? Optional.empty() : Optional.of(found[0]);
    } catch (InvalidSyntaxException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** This bundle is never started, so it has no context of its own. */
  private static BundleContext framework() {
    return FrameworkUtil.getBundle(IApplication.class).getBundleContext();
  }
}
