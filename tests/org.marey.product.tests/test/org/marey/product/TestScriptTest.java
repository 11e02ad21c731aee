package org.marey.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No failure gets past ./run-tests. A stand-in for Maven reports one test for each call. */
class TestScriptTest extends UserTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo "Maven $*"
      case $* in *"${BREAK:-nothing}"*) exit 1 ;; esac
      reports=bundles/org.marey.a/target/surefire-reports
      mkdir -p "$reports"
      printf '<testcase>\\n%s\\n' "${OUTCOME:-}" >"$reports/TEST-$$.xml"
      """;

  private Path script;

  @BeforeEach
  void checkOut() throws IOException {
    for (String part : List.of("bundles/org.marey.a/test/a", "tests/org.marey.b.tests/test")) {
      Files.createDirectories(folder.resolve(part));
    }
    Files.createFile(folder.resolve("bundles/org.marey.a/test/a/OneTest.java"));
    write("mvnw", MAVEN);
    write("marey", "#!/bin/sh\necho '\"status\":\"optimal\"'\n");
    script = Files.copy(Checkout.ROOT.resolve("run-tests"), folder.resolve("run-tests"));
  }

  @Test
  void countsTheTestsOfEveryStep() throws Exception {
    shell.run(script).exits(0).prints("4 passed, 0 failed");
    shell.with("OUTCOME", "<failure/>").run(script).exits(1).prints("0 passed, 4 failed");
  }

  @ParameterizedTest
  @CsvSource({
    "-Plint, the format or style check",
    "-Prelease, the build",
    "product.tests, product.tests",
    "workbench.tests, workbench.tests"
  })
  void namesAStepThatBreaks(String argument, String step) throws Exception {
    shell.with("BREAK", argument).run(script).exits(1).prints("Failed: " + step, ", 1 failed");
  }

  @Test
  void aFirstUseWithoutAProofFails() throws Exception {
    write("marey", "#!/bin/sh\necho '{}'\n");
    shell.run(script).exits(1).prints("Failed: first-use");
  }

  @Test
  void aNewScriptIsChecked() throws Exception {
    write("tests/new script", "#!/usr/bin/env bash\nls $1\n");
    shell.run(script).exits(1).prints("SC2086", "Failed: ShellCheck");
  }

  @Test
  void oneBundleRunsOnlyItsOwnTests() throws Exception {
    shell.run(script, "a").exits(0).prints("-Dtest=a/OneTest.java ", "1 passed, 0 failed");
    shell.run(script, "a", "OtherTest").complains(2, "no test class OtherTest");
    shell.run(script, "c").complains(2, "These have tests: a b.tests");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text).toFile().setExecutable(true);
  }
}
