package org.marey.cli.support;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells the most memory that the process has had. */
public final class PeakMemory {
  private PeakMemory() {}

  /** Of the whole process, native engines included. Null but on Linux. */
  public static Long megabytes() {
    try {
      return Files.readAllLines(Path.of("/proc/self/status"), StandardCharsets.ISO_8859_1).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
          .findFirst()
          .orElse(null);
    } catch (IOException elsewhere) {
      return null;
    }
  }
}
