package org.marey.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds folders in which Equinox can write, and clears them. */
final class Folders {
  /** Bytes for the native code that Equinox unpacks. */
  private static final long AMPLE_ROOM = 150 << 20;

  /** Bytes for the resolved bundles and the extension registry alone. */
  private static final long LEAST_ROOM = 2 << 20;

  private Folders() {}

  /** An account without a home can still run Marey, though it starts slowly and forgets all. */
  static Path writable(Path folder) throws IOException {
    folder.toFile().mkdirs();
    return Files.isDirectory(folder) && Files.isWritable(folder) ? folder : temporary();
  }

  /** As {@link #writable}, but not on a full disk, where Equinox prints stack traces. */
  static Path withRoom(Path folder) throws IOException {
    Path wanted = writable(folder);
    if (room(wanted) >= AMPLE_ROOM) {
      return wanted;
    }
    Path spare = temporary();
    Path larger = room(spare) > room(wanted) + LEAST_ROOM ? spare : wanted;
    if (room(larger) < LEAST_ROOM) {
      throw new IOException("no space is left in " + folder + " or in " + spare.getParent());
    }
    return larger;
  }

  /** Some file systems tell no size. */
  private static long room(Path folder) {
    return folder.toFile().getTotalSpace() == 0 ? AMPLE_ROOM : folder.toFile().getUsableSpace();
  }

  /** A new one that goes with the process. */
  private static Path temporary() throws IOException {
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
