package org.marey.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Folders that hold nothing of the user's. */
final class Folders {
  private Folders() {}

  /** A new one that goes with the process. */
  static Path temporary() throws IOException {
    Path folder = Files.createTempDirectory("marey");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
    return folder;
  }

  /** With all that it holds, as far as the system allows. Follows no links. */
  static void delete(File folder) {
    File[] children = Files.isSymbolicLink(folder.toPath()) ? null : folder.listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child);
      }
    }
    folder.delete();
  }
}
