package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archives, as somebody without the checkout gets them. */
class ReleaseTest extends UserTest {
  private static final String RULE = "keep-priority";
  private static final String NATIVE = "engine.ortools";

  @Test
  void theLinuxArchiveWorksReadOnlyForAnOrdinaryUser() throws Exception {
    assumeTrue(System.getProperty("os.name").equals("Linux"));
    String arch = System.getProperty("os.arch").replace("amd64", "x86_64");
    Path marey = install("marey-linux-" + arch + ".tar.gz");
    assertSolvesANetwork(marey);
    assertHasEveryBundle(marey.getParent(), "_", arch.equals("x86_64") ? "" : NATIVE);
    Run solve = asUser(marey, "solve", "pair", "-o", "pair.marey", "--json").finish().exits(0);
    assertEquals(Plans.PAIR_DELAY, solve.field("delay"));

    Path dropins = Files.createDirectory(folder.resolve("my plug-ins"));
    Path jar = Files.copy(buildExamplePlugin(), dropins.resolve("example.jar"));
    shell.with("MAREY_DROPINS", dropins);
    assertFalse(asUser(marey, "plugins").finish().prints(RULE, "sharing").out().contains("FAILED"));
    asUser(marey, "solve", "pair", "--rules", RULE).finish().exits(0);
    asUser(marey, "bound", "pair", "--relaxation", "sharing").finish().exits(0);
    theExampleEngineFindsWhatTheSearchFinds(marey);

    // Xvfb would reset each time xdotool leaves, and turn away a workbench that connects just then.
    try (Run screen =
        shell.start(
            "Xvfb", "-noreset", "-displayfd", 1, "-nolisten", "tcp", "-screen", 0, "1280x900x24")) {
      screen.await(() -> screen.out().endsWith("\n"));
      shell.with("DISPLAY", ":" + screen.out().strip());
      try (Run workbench = asUser(marey, "pair.marey")) {
        workbench.await(() -> !shell.run("xdotool", "search", "--name", "^pair").out().isEmpty());
        assertFalse(workbench.err().contains("example.jar"), workbench.err());
      }
    }

    Files.delete(jar);
    asUser(marey, "solve", "pair", "--rules", RULE).finish().complains(2, "no rule");
  }

  @Test
  void theHeadlessArchiveSolvesAndHasNoWorkbench() throws Exception {
    Path marey = install("marey-headless.tar.gz");
    assertSolvesANetwork(marey);
    assertHasEveryBundle(marey.getParent(), "_", NATIVE + "|ui.*|app|gef.compat|model.edit");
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
    Archive unpacked = Archive.unpack(archive, shell, folder);
    assertTrue(
        script.endsWith(".cmd") || Files.isExecutable(unpacked.folder().resolve("marey/marey")));
    assertHasEveryBundle(unpacked.folder().resolve("marey"), "_", NATIVE);
    List<String> files = unpacked.files();
    for (String part :
        List.of(
            script,
            "lib/launcher.jar",
            "lib/framework.jar",
            "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info",
            "configuration/commands.info",
            "licences/EPL-2.0.txt",
            "docs/licences.md",
            "plugins/org.eclipse.swt." + swt)) {
      assertTrue(files.stream().anyMatch(file -> file.startsWith("marey/" + part)), part);
    }
    assertEquals(
        List.of(),
        files.stream().filter(f -> f.matches(".*(linux.x86_64|engine.ortools).*")).toList());
  }

  @Test
  void theUpdateSiteHasFeaturesAndSources() throws Exception {
    Archive site = Archive.unpack("marey-update-site.zip", shell, folder);
    assertHasEveryBundle(site.folder(), "_", "");
    assertHasEveryBundle(site.folder(), ".source_", "");
    List<String> files = site.files();
    for (String part :
        List.of(
            "features/org.marey.core.feature_", "features/org.marey.workbench.feature.source_")) {
      assertTrue(files.stream().anyMatch(file -> file.startsWith(part)), part);
    }
  }

  private void theExampleEngineFindsWhatTheSearchFinds(Path marey) throws Exception {
    for (String example : List.of("willow-vale", "passing-loops.json")) {
      Path plan = marey.resolveSibling("examples").resolve(example);
      Run search = asUser(marey, "solve", plan, "--json").finish().exits(0);
      Run windows = asUser(marey, "solve", plan, "--engine", "windows", "--json").finish().exits(0);
      assertEquals("optimal", windows.field("status"));
      assertEquals(search.field("delay"), windows.field("delay"));
    }
  }

  private void assertSolvesANetwork(Path marey) throws Exception {
    Path network = marey.resolveSibling("examples/willow-vale");
    assertEquals("optimal", asUser(marey, "solve", network, "--json").finish().field("status"));
  }

  /** A bundle that is built but named in no feature would be in no release. */
  private static void assertHasEveryBundle(Path home, String ending, String except)
      throws IOException {
    for (Path source : Checkout.list(Checkout.ROOT.resolve("bundles"), "org.marey.*")) {
      String name = source.getFileName().toString();
      if (Files.exists(source.resolve("pom.xml"))) {
        int expected = name.matches("org\\.marey\\.(" + except + ")") ? 0 : 1;
        assertEquals(
            expected, Checkout.list(home.resolve("plugins"), name + ending + "*").size(), name);
      }
    }
  }

  /** Outside the checkout and against the update site alone, as a third party would. */
  private Path buildExamplePlugin() throws Exception {
    Path site = Archive.unpack("marey-update-site.zip", shell, folder).folder();
    Path project =
        Checkout.copy(Checkout.ROOT.resolve("examples/plugin"), folder.resolve("plugin"));
    new Shell(project)
        .with("HOME", System.getenv("HOME"))
        .with(
            "MAVEN_OPTS",
            System.getenv().getOrDefault("MAVEN_OPTS", "") + " -XX:TieredStopAtLevel=1")
        .run(Checkout.ROOT.resolve("mvnw"), "-B", "-ntp", "-Dmarey.site=" + site.toUri(), "verify")
        .exits(0);
    return Checkout.list(project.resolve("target"), "*.jar").get(0);
  }

  private Path install(String archive) throws Exception {
    Path into = Archive.unpack(archive, shell, folder.resolve("Program Files")).folder();
    shell.run("chmod", "-R", "a-w", into).exits(0);
    shell.run("chmod", "a+rwx", folder).exits(0);
    shell.with("MAREY_CACHE", null).with("XDG_CACHE_HOME", null).with("MAREY_JAVA_OPTIONS", null);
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
}
