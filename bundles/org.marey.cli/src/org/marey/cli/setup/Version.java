package org.marey.cli.setup;

import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine.IVersionProvider;

/** Gives the lines that {@code --version} prints. */
public final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    org.osgi.framework.Version version = FrameworkUtil.getBundle(Version.class).getVersion();
    return new String[] {
      "Marey " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro(),
      "Build: " + version.getQualifier(),
      "Java: " + Runtime.version(),
      "Installation: " + System.getProperty("marey.home", "unknown").replace("%", "%%")
    };
  }
}
