package org.marey.workbench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds the probe against the product under test, since that is the only place with its API. */
final class ProbeJar {
  private static final Path SOURCE =
      Path.of(System.getProperty("marey.checkout"), "tests/org.marey.workbench.tests/probe");

  private ProbeJar() {}

  /** Returns a drop-ins folder that holds it. */
  static Path build(Path scratch) throws IOException {
    String classes = scratch.resolve("probe").toString();
    String path = String.join(File.pathSeparator, list(Workbench.PRODUCT.resolve("plugins")));
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", path, "-d", classes));
    arguments.addAll(List.of("-Xlint:all,-path,-classfile", "-Werror"));
    arguments.addAll(list(SOURCE.resolve("org/marey/probe")));
    run("javac", arguments.toArray(String[]::new));
    Path dropins = Files.createDirectories(scratch.resolve("dropins"));
    Files.copy(SOURCE.resolve("plugin.xml"), Path.of(classes, "plugin.xml"));
    String manifest = SOURCE.resolve("MANIFEST.MF").toString();
    run("jar", "cfm", dropins.resolve("probe.jar").toString(), manifest, "-C", classes, ".");
    return dropins;
  }

  private static List<String> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(Path::toString).sorted().toList();
    }
  }

  private static void run(String tool, String... arguments) throws IOException {
    if (ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments) != 0) {
      throw new IOException(tool + " failed on the probe");
    }
  }
}
