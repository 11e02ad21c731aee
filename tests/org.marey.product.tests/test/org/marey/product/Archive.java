package org.marey.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A file of the release, unpacked. */
record Archive(Path folder) {
  /** Into a new folder below the given one. */
  static Archive unpack(String name, Shell shell, Path below)
      throws IOException, InterruptedException {
    Path folder = Files.createDirectories(below.resolve(name));
    Path file = Checkout.RELEASE.resolve(name);
    Path jar = Path.of(System.getProperty("java.home"), "bin", "jar");
    Run run =
        name.endsWith(".zip")
            ? shell.run("sh", "-c", "cd \"$0\" && \"$1\" xf \"$2\"", folder, jar, file)
            : shell.run("tar", "xzf", file, "-C", folder);
    run.exits(0);
    return new Archive(folder);
  }

  List<String> files() throws IOException {
    return Checkout.files(folder, "").stream()
        .map(file -> folder.relativize(file).toString())
        .toList();
  }
}
