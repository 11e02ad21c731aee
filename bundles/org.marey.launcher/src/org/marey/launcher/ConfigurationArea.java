package org.marey.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * A folder where Equinox keeps resolved bundles and the extension registry from one run to the
 * next. Each process has one to itself, so runs at the same time cannot disturb each other.
 */
final class ConfigurationArea implements AutoCloseable {
  private final Path folder;
  private final FileChannel lock;
  private final String stamp;

  private ConfigurationArea(Path folder, FileChannel lock, String stamp) {
    this.folder = folder;
    this.lock = lock;
    this.stamp = stamp;
  }

  /**
   * Takes the first area that no process holds. It is emptied unless its last run had the same
   * stamp and ended in order.
   */
  static ConfigurationArea claim(Path areas, String stamp) throws IOException {
    Files.createDirectories(areas);
    for (int number = 1; ; number++) {
      FileChannel lock =
          FileChannel.open(
              areas.resolve(number + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() != null) {
        ConfigurationArea area = new ConfigurationArea(areas.resolve("" + number), lock, stamp);
        area.prepare();
        return area;
      }
      lock.close();
    }
  }

  Path folder() {
    return folder;
  }

  /** Lets the next run trust what this one leaves. */
  void markWhole() {
    try {
      Files.writeString(stampFile(), stamp);
    } catch (IOException unwritable) {
      // Without a whole stamp the next run starts afresh; this run's result stands.
      stampFile().toFile().delete();
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private void prepare() throws IOException {
    if (Files.exists(stampFile()) && Files.readString(stampFile()).equals(stamp)) {
      Files.delete(stampFile());
    } else {
      Folders.delete(folder.toFile());
      Files.createDirectories(folder);
    }
  }

  private Path stampFile() {
    return folder.resolve("stamp");
  }
}
