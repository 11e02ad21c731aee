package org.marey.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Tells which bundles to start. The build has p2 list those of the whole product and those that the
 * commands need, so a new bundle or library is named only in its feature.
 */
final class Installation {
  private static final String FRAMEWORK = "org.eclipse.osgi";
  private static final String ALL =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";
  private static final String COMMANDS = "configuration/commands.info";

  /** These have done their work, or are replaced by this launcher, before any bundle starts. */
  private static final List<String> STARTERS =
      List.of(
          FRAMEWORK,
          "org.marey.launcher",
          "org.eclipse.equinox.launcher",
          "org.eclipse.equinox.simpleconfigurator");

  /**
   * The start is as the property osgi.bundles spells it, and empty if the bundle is not started.
   */
  private record Entry(String file, String start) {}

  private final Path folder;
  private final Map<String, Entry> all;
  private final Map<String, Entry> commands;

  Installation(Path folder) throws IOException {
    this.folder = folder;
    all = read(folder.resolve(ALL));
    commands = read(folder.resolve(COMMANDS));
  }

  Path folder() {
    return folder;
  }

  Path plugins() {
    return folder.resolve("plugins");
  }

  Path framework() throws IOException {
    if (!all.containsKey(FRAMEWORK)) {
      throw new IOException(folder.resolve(ALL) + " does not list " + FRAMEWORK);
    }
    return plugins().resolve(all.get(FRAMEWORK).file());
  }

  boolean hasWorkbench() {
    return all.size() > commands.size();
  }

  /** Gives the value of the property osgi.bundles for the workbench. */
  String workbenchBundles() {
    return bundles(all);
  }

  /**
   * Gives the value of the property osgi.bundles for a command. A dropin may require any bundle of
   * the product, so with dropins the others are installed too, but not started.
   */
  String commandBundles(boolean withDropins) {
    Map<String, Entry> chosen = new LinkedHashMap<>(commands);
    if (withDropins) {
      for (Map.Entry<String, Entry> bundle : all.entrySet()) {
        chosen.putIfAbsent(bundle.getKey(), new Entry(bundle.getValue().file(), ""));
      }
    }
    return bundles(chosen);
  }

  private static String bundles(Map<String, Entry> byName) {
    StringJoiner bundles = new StringJoiner(",");
    for (Map.Entry<String, Entry> bundle : byName.entrySet()) {
      if (!STARTERS.contains(bundle.getKey())) {
        bundles.add("reference:file:" + bundle.getValue().file() + bundle.getValue().start());
      }
    }
    return bundles.toString();
  }

  private static Map<String, Entry> read(Path list) throws IOException {
    Map<String, Entry> byName = new LinkedHashMap<>();
    for (String line : Files.readAllLines(list)) {
      if (!line.startsWith("#") && !line.isBlank()) {
        String[] fields = line.split(",");
        String start = Boolean.parseBoolean(fields[4]) ? "@" + fields[3] + ":start" : "";
        byName.put(fields[0], new Entry(Path.of(fields[2]).getFileName().toString(), start));
      }
    }
    return byName;
  }
}
