package org.marey.ui.document;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** Stores what the workbench remembers between runs. Several workbenches may share it. */
public final class Settings {
  private Settings() {}

  /** The fallback stands in for a value that was never set. */
  public static String get(String key, String fallback) {
    return node().get(key, fallback);
  }

  /** The fallback also stands in for a value that is no number. */
  public static int get(String key, int fallback) {
    return node().getInt(key, fallback);
  }

  /** Stores the value at once, beside what other workbenches have stored meanwhile. */
  public static void put(String key, Object value) {
    try {
      node().sync();
      node().put(key, value.toString());
      node().flush();
    } catch (BackingStoreException fault) {
      ILog.of(Settings.class).warn("Cannot remember " + key, fault);
    }
  }

  private static Preferences node() {
    return InstanceScope.INSTANCE.getNode("org.marey.ui");
  }
}
