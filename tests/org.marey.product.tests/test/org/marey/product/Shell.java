package org.marey.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Starts programs as a user in a folder of their own, with no display and no plug-ins. */
final class Shell {
  private static final Path CACHE = Checkout.ROOT.resolve("target/test-cache");

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();

  Shell(Path folder) {
    this.folder = folder;
    environment.put("HOME", folder.toString());
    environment.put("MAREY_CACHE", CACHE.toString());
    // Runs this short are over before the optimising compiler pays.
    environment.put("MAREY_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
    for (String name : List.of("DISPLAY", "WAYLAND_DISPLAY", "MAREY_DROPINS", "MAREY_DEBUG")) {
      environment.put(name, null);
    }
  }

  /** Null removes the variable. */
  Shell with(String name, Object value) {
    environment.put(name, value == null ? null : value.toString());
    return this;
  }

  Run marey(Object... arguments) throws IOException, InterruptedException {
    return startMarey(arguments).finish();
  }

  Run startMarey(Object... arguments) throws IOException {
    List<Object> command = new ArrayList<>(Arrays.asList(arguments));
    command.add(0, Checkout.PRODUCT.resolve("marey"));
    return start(command.toArray());
  }

  Run run(Object... command) throws IOException, InterruptedException {
    return start(command).finish();
  }

  Run start(Object... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList());
    builder.environment().keySet().removeAll(environment.keySet());
    environment.forEach(
        (name, value) -> {
          if (value != null) {
            builder.environment().put(name, value);
          }
        });
    Path out = Files.createTempFile(folder, ".out", "");
    Path err = Files.createTempFile(folder, ".err", "");
    builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    Process process = builder.start();
    process.getOutputStream().close();
    return new Run(process, out, err);
  }
}
