package org.marey.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.marey.ui.document.Settings;

/** Remembers the plans that were last opened or saved. */
public final class RecentFiles {
  private static final String KEY = "recentFiles";
  private static final int MOST = 8;

  private RecentFiles() {}

  /** Those that still exist, the latest first. */
  public static List<Path> list() {
    return Settings.get(KEY, "").lines().map(Path::of).filter(Files::exists).toList();
  }

  /** Where a file dialog should start. */
  public static String folder() {
    return list().stream()
        .findFirst()
        .map(Path::getParent)
        .map(Path::toString)
        .orElse(System.getProperty("user.dir"));
  }

  static void add(Path file) {
    Settings.put(
        KEY,
        Stream.concat(Stream.of(file), list().stream())
            .distinct()
            .limit(MOST)
            .map(Path::toString)
            .collect(Collectors.joining("\n")));
  }
}
