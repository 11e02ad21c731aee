package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Class files that were compiled against the first release still load and work. */
class ReleasedPluginTest extends UserTest {
  private static final Path JAR =
      Checkout.ROOT.resolve("tests/org.marey.product.tests/released-plugin/released-plugin.jar");

  @BeforeEach
  void install() throws IOException {
    Files.copy(JAR, Files.createDirectories(folder.resolve(".marey/dropins")).resolve("old.jar"));
  }

  @Test
  void itsEngineRuleAndRelaxationWorkOnPlainLines() throws Exception {
    Run plugins = shell.marey("plugins").exits(0).prints("one-by-one", "keep-priority", "sharing");
    assertFalse(plugins.out().matches("(?s).*org\\.example\\.priority +FAILED.*"), plugins.out());

    // The fast train stays behind, and reaches Chur a headway after the slow one.
    Run solve = shell.marey("solve", "pair", "--engine", "one-by-one", "-o", "t.csv", "--json");
    assertEquals("540", solve.exits(0).field("delay"));
    shell.marey("check", "pair", "t.csv").exits(0);
    Run ruled = shell.marey("solve", "pair", "--rules", "keep-priority", "--json").exits(0);
    assertEquals(Plans.PAIR_DELAY, ruled.field("delay"));
    shell.marey("bound", "pair", "--relaxation", "sharing").exits(0);
  }

  @Test
  void onANetworkItsEngineNamesThoseThatCanAndItsRuleStillWorks() throws Exception {
    Plans.branch(folder.resolve("branch"));
    shell
        .marey("solve", "branch", "--engine", "one-by-one", "-o", "t.csv")
        .complains(2, "one-by-one", "Main and Hill", "These engines can: ", "search");
    assertFalse(Files.exists(folder.resolve("t.csv")));
    List<String> rows = shell.marey("plugins").out().lines().toList();
    for (String row : List.of("one-by-one .* loaded +no ", "search .* loaded +yes ")) {
      assertEquals(
          1, rows.stream().filter(line -> line.matches(" *engine +" + row + ".*")).count());
    }
    Run ruled = shell.marey("solve", "branch", "--rules", "keep-priority", "--json").exits(0);
    assertEquals(Plans.BRANCH_DELAY, ruled.field("delay"));
  }

  @Test
  void aStudyOfANetworkRefusesItsEngineAndItsRelaxation() throws Exception {
    Plans.branch(folder.resolve("branch"));
    for (String option : List.of("--engine=one-by-one", "--relaxations=sharing")) {
      shell.marey("study", "pair", "branch", "-o", "out", option).complains(2, "Main and Hill");
      assertFalse(Files.exists(folder.resolve("out")));
    }
  }

  @Test
  void itsProgramRunsOnTodaysJars() throws Exception {
    List<String> jars = new ArrayList<>(List.of(JAR.toString()));
    Checkout.list(Checkout.PRODUCT.resolve("plugins"), "org.marey.{base,solver,engine.search}_*")
        .forEach(jar -> jars.add(jar.toString()));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    shell.run(java, "-cp", String.join(":", jars), "TwoTrains").exits(0).prints("delay 180 s");
  }
}
