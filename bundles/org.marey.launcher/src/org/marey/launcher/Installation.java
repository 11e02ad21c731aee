package org.marey.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The product's bundles, as p2 has listed them. */
final class Installation {
  private static final String FRAMEWORK = "org.eclipse.osgi";
  private static final String LIST =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

  /** What starts a product that has no launcher of its own. */
  private static final List<String> REPLACED =
      List.of(
          "org.marey.launcher",
          "org.eclipse.equinox.launcher",
          "org.eclipse.equinox.simpleconfigurator");

  /** The commands start sooner without these and the bundles whose names continue them. */
  private static final List<String> WORKBENCH_ONLY =
      List.of(
          "org.marey.app",
          "org.marey.gef",
          "org.marey.model.edit",
          "org.marey.ui",
          "org.eclipse.core.commands",
          "org.eclipse.core.databinding",
          "org.eclipse.core.expressions",
          "org.eclipse.draw2d",
          "org.eclipse.e4",
          "org.eclipse.equinox.event",
          "org.eclipse.gef",
          "org.eclipse.help",
          "org.eclipse.jface",
          "org.eclipse.swt",
          "org.eclipse.ui",
          "org.eclipse.urischeme",
          "org.apache.batik",
          "com.github.weisj.jsvg",
          "com.ibm.icu",
          "com.sun.jna.platform",
          "org.commonmark",
          "org.commonmark-ext-gfm-tables");

  /** Eclipse's runtime does not resolve without it, but no command uses a component. */
  private static final List<String> NOT_STARTED_FOR_COMMANDS = List.of("org.apache.felix.scr");

  private record Entry(String name, String file, String startLevel, boolean started) {
    boolean isUnder(List<String> families) {
      for (String family : families) {
        if (name.equals(family) || name.startsWith(family + ".")) {
          return true;
        }
      }
      return false;
    }
  }

  private final Path folder;
  private final List<Entry> entries = new ArrayList<>();

  Installation(Path folder) throws IOException {
    this.folder = folder;
    for (String line : Files.readAllLines(folder.resolve(LIST))) {
      if (!line.startsWith("#") && !line.isBlank()) {
        String[] fields = line.split(",");
        String file = Path.of(fields[2]).getFileName().toString();
        entries.add(new Entry(fields[0], file, fields[3], Boolean.parseBoolean(fields[4])));
      }
    }
  }

  Path folder() {
    return folder;
  }

  Path plugins() {
    return folder.resolve("plugins");
  }

  Path framework() throws IOException {
    for (Entry entry : entries) {
      if (entry.name().equals(FRAMEWORK)) {
        return plugins().resolve(entry.file());
      }
    }
    throw new IOException(folder.resolve(LIST) + " does not list " + FRAMEWORK);
  }

  boolean hasWorkbench() {
    return entries.stream().anyMatch(entry -> entry.name().equals("org.marey.app"));
  }

  /** As the property osgi.bundles wants them. */
  String allBundles() {
    return bundles(List.of(), List.of());
  }

  /** As the property osgi.bundles wants them. */
  String headlessBundles() {
    return bundles(WORKBENCH_ONLY, NOT_STARTED_FOR_COMMANDS);
  }

  private String bundles(List<String> leftOut, List<String> notStarted) {
    StringJoiner bundles = new StringJoiner(",");
    for (Entry entry : entries) {
      if (!entry.name().equals(FRAMEWORK) && !entry.isUnder(REPLACED) && !entry.isUnder(leftOut)) {
        boolean started = entry.started() && !entry.isUnder(notStarted);
        String start = started ? "@" + entry.startLevel() + ":start" : "";
        bundles.add("reference:file:" + entry.file() + start);
      }
    }
    return bundles.toString();
  }
}
