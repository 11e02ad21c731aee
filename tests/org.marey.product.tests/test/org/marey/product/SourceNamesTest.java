package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A newcomer can tell what a package is for, and which class a name means. */
class SourceNamesTest {
  private static final String PACKAGE_INFO = "package-info.java";

  @Test
  void everyHandWrittenPackageSaysWhatItIsFor() throws IOException {
    List<Path> silent = new ArrayList<>();
    for (Path folder : sources(".*", "src").stream().map(Path::getParent).distinct().toList()) {
      Path info = folder.resolve(PACKAGE_INFO);
      if (!Files.exists(info) || !Files.readString(info).matches("(?s)/\\*\\*[\\s*]+\\w.*")) {
        silent.add(Checkout.ROOT.relativize(folder));
      }
    }
    assertEquals(List.of(), silent);
  }

  @Test
  void noTwoHeadlessClassesShareAName() throws IOException {
    Map<Path, List<Path>> byName =
        sources("org\\.marey\\.(?!ui|app|gef).*", "src", "src-gen").stream()
            .filter(file -> !file.endsWith(PACKAGE_INFO))
            .collect(Collectors.groupingBy(Path::getFileName));
    assertEquals(List.of(), byName.values().stream().filter(files -> files.size() > 1).toList());
  }

  private static List<Path> sources(String bundles, String... folders) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path bundle : Checkout.list(Checkout.ROOT.resolve("bundles"), "org.marey.*")) {
      for (String folder : folders) {
        if (bundle.getFileName().toString().matches(bundles)
            && Files.exists(bundle.resolve(folder))) {
          files.addAll(Checkout.files(bundle.resolve(folder), ".java"));
        }
      }
    }
    assertTrue(files.size() > 100);
    return files;
  }
}
