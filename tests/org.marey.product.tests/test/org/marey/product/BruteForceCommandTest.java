package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

class BruteForceCommandTest extends UserTest {
  private static final Path SCRIPT = Checkout.ROOT.resolve("releng/benchmark/run-brute-force");

  @Test
  void countsTheCasesOnWhichTheSearchAgrees() throws Exception {
    shell.with("MAREY", Checkout.PRODUCT.resolve("marey"));
    shell
        .run(SCRIPT, 60, "--seed", 500)
        .exits(0)
        .prints("| all | 60 |", "60 of 60 cases from seed 500", "disagreements: 0");
  }

  @Test
  void failsWithTheSeedsOfAWrongSearch() throws Exception {
    shell.with("MAREY", installationWithAWrongSearch());
    shell
        .run(SCRIPT, 5, "--seed", 40, "--kinds", "corridor")
        .exits(1)
        .prints(
            "corridor, seed 41: infeasible, but brute force finds ",
            "run-brute-force 1 --kinds corridor --seed 41");
  }

  /** The product's jars, with a search that never finds a timetable. Returns the start script. */
  private Path installationWithAWrongSearch() throws Exception {
    Path plugins = Files.createDirectories(folder.resolve("wrong/plugins"));
    for (Path jar : Checkout.list(Checkout.PRODUCT.resolve("plugins"), "*.jar")) {
      if (!jar.getFileName().toString().startsWith("org.marey.engine.search_")) {
        Files.createSymbolicLink(plugins.resolve(jar.getFileName()), jar.toAbsolutePath());
      }
    }
    Path source =
        Files.writeString(
            folder.resolve("SearchEngine.java"),
            """
            package org.marey.engine.search;
            import org.marey.solver.engine.*;
            public class SearchEngine implements Engine {
              public EngineResult solve(Task task, EngineMonitor monitor) {
                return EngineResult.infeasible(0);
              }
            }
            """);
    String solver = Checkout.list(plugins, "org.marey.solver_*").get(0).toString();
    String classes = folder.resolve("classes").toString();
    tool("javac", "-cp", solver, "-d", classes, source.toString());
    tool("jar", "cf", plugins.resolve("wrong.jar").toString(), "-C", classes, ".");
    Path script = folder.resolve("wrong/marey");
    Files.writeString(script, "#!/bin/sh\necho \"Installation: $(dirname \"$0\")\"\n");
    script.toFile().setExecutable(true);
    return script;
  }

  private static void tool(String name, String... arguments) {
    assertEquals(
        0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments));
  }
}
