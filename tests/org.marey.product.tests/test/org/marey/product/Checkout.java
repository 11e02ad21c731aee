package org.marey.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** Where the source and what was built from it lie. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("marey.checkout"));
  static final Path PRODUCT = Path.of(System.getProperty("marey.product"));
  static final Path RELEASE = ROOT.resolve("target/release");

  private Checkout() {}

  /** The entries of a folder whose names match a glob, sorted. */
  static List<Path> list(Path folder, String glob) throws IOException {
    var matcher = folder.getFileSystem().getPathMatcher("glob:" + glob);
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> matcher.matches(file.getFileName())).sorted().toList();
    }
  }

  /** All files below a folder with that ending, without build output. */
  static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
          .filter(file -> !("/" + folder.relativize(file)).contains("/target/"))
          .sorted()
          .toList();
    }
  }

  static Path copy(Path folder, Path into) throws IOException {
    for (Path file : files(folder, "")) {
      Path copy = into.resolve(folder.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
    }
    return into;
  }
}
