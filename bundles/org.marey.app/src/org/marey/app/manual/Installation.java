package org.marey.app.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds the files that ship beside the program. The launcher says where they are. */
public final class Installation {
  private Installation() {}

  /** The installed product's folder, or the checkout. */
  public static Path home() {
    return Path.of(System.getProperty("marey.home", "")).toAbsolutePath().normalize();
  }

  /** What one of its folders holds, by name; nothing if that is missing. */
  public static List<Path> list(String folder) {
    try (Stream<Path> files = Files.list(home().resolve(folder))) {
      return files.sorted().toList();
    } catch (IOException missing) {
      return List.of();
    }
  }
}
