package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archives, as somebody without the checkout gets them. */
class ReleaseTest extends UserTest {
  @AfterEach
  void allowCleaning() throws Exception {
    shell.run("chmod", "-R", "u+w", folder).exits(0);
  }

  @Test
  void theLinuxArchiveWorksReadOnlyForAnOrdinaryUser() throws Exception {
    assumeTrue(System.getProperty("os.name").equals("Linux"));
    String arch = System.getProperty("os.arch").replace("amd64", "x86_64");
    Path marey = install("marey-linux-" + arch + ".tar.gz");
    Run solve = asUser(marey, "solve", "pair", "-o", "pair.marey", "--json").finish().exits(0);
    assertEquals(Plans.PAIR_DELAY, solve.field("delay"));

    Path dropins = Files.createDirectory(folder.resolve("my plug-ins"));
    Files.copy(ExamplePlugin.jar(), dropins.resolve("example.jar"));
    shell.with("MAREY_DROPINS", dropins);
    asUser(marey, "solve", "pair", "--rules", ExamplePlugin.RULE).finish().exits(0);

    try (Run screen =
        shell.start("Xvfb", "-displayfd", 1, "-nolisten", "tcp", "-screen", 0, "1280x900x24")) {
      screen.await(() -> screen.out().endsWith("\n"));
      shell.with("DISPLAY", ":" + screen.out().strip());
      try (Run workbench = asUser(marey, "pair.marey")) {
        workbench.await(() -> !shell.run("xdotool", "search", "--name", "^pair").out().isEmpty());
        assertFalse(workbench.err().contains("example.jar"), workbench.err());
      }
    }
  }

  @Test
  void theHeadlessArchiveSolvesAndHasNoWorkbench() throws Exception {
    Path marey = install("marey-headless.tar.gz");
    assertEquals(
        Plans.PAIR_DELAY, asUser(marey, "solve", "pair", "--json").finish().field("delay"));
    asUser(marey).finish().complains(2, "no workbench");
    asUser(marey, "solve", "pair", "--engine", "highs").finish().complains(2, "highs", "Linux");
    assertEquals(List.of(), Checkout.list(marey.resolveSibling("plugins"), "*swt*"));
  }

  @ParameterizedTest
  @CsvSource({
    "marey-linux-aarch64.tar.gz, marey, gtk.linux.aarch64",
    "marey-macos-x86_64.tar.gz, marey, cocoa.macosx.x86_64",
    "marey-macos-aarch64.tar.gz, marey, cocoa.macosx.aarch64",
    "marey-windows-x86_64.zip, marey.cmd, win32.win32.x86_64"
  })
  void otherPlatformsGetTheirOwnParts(String archive, String script, String swt) throws Exception {
    List<String> files = entries(archive);
    for (String part :
        List.of(
            script,
            "lib/launcher.jar",
            "lib/framework.jar",
            "configuration/",
            "plugins/org.eclipse.swt." + swt)) {
      assertTrue(files.stream().anyMatch(file -> file.startsWith("marey/" + part)), part);
    }
    assertEquals(
        List.of(),
        files.stream().filter(f -> f.matches(".*(linux.x86_64|engine.ortools).*")).toList());
  }

  @Test
  void theUpdateSiteHasFeaturesAndSources() throws Exception {
    List<String> files = entries("marey-update-site.zip");
    for (String part :
        List.of(
            "features/org.marey.core.feature_",
            "features/org.marey.workbench.feature.source_",
            "plugins/org.marey.solver.source_")) {
      assertTrue(files.stream().anyMatch(file -> file.startsWith(part)), part);
    }
  }

  @Test
  void everyLibraryIsInTheListOfLicences() throws Exception {
    String list = Files.readString(Checkout.ROOT.resolve("docs/licences.md"));
    List<String> unlisted = new ArrayList<>();
    for (Path bundle : Checkout.list(Checkout.PRODUCT.resolve("plugins"), "*")) {
      String name = bundle.getFileName().toString().replaceFirst("_\\d+\\..*", "");
      boolean listed = name.startsWith("org.marey.") || list.contains("`" + name + "`");
      for (int dot = name.indexOf('.'); dot > 0; dot = name.indexOf('.', dot + 1)) {
        listed |= list.contains("`" + name.substring(0, dot) + ".*`");
      }
      if (!listed) {
        unlisted.add(name);
      }
    }
    assertEquals(List.of(), unlisted, "Add these to docs/licences.md");
  }

  private Path install(String archive) throws Exception {
    Path into = Files.createDirectory(folder.resolve("Program Files"));
    shell.run("tar", "xzf", Checkout.RELEASE.resolve(archive), "-C", into).exits(0);
    shell.run("chmod", "-R", "a-w", into).exits(0);
    shell.run("chmod", "a+rwx", folder).exits(0);
    shell.with("MAREY_CACHE", null).with("XDG_CACHE_HOME", null);
    return into.resolve("marey/marey");
  }

  /** Root can write anywhere, so it hands over to the user nobody. */
  private Run asUser(Object... command) throws Exception {
    List<Object> words = new ArrayList<>(List.of(command));
    if (System.getProperty("user.name").equals("root")) {
      words.addAll(0, List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
    }
    return shell.start(words.toArray());
  }

  private List<String> entries(String archive) throws Exception {
    Path file = Checkout.RELEASE.resolve(archive);
    if (!archive.endsWith(".zip")) {
      return shell.run("tar", "tzf", file).exits(0).out().lines().toList();
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
