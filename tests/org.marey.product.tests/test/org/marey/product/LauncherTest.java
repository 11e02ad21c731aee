package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherTest extends UserTest {
  @Test
  void helpVersionAndCompletionKnowTheCommands() throws Exception {
    shell.marey("--help").exits(0).prints("solve", "convert", "Exit codes");
    shell.marey("solve", "--help").exits(0).prints("--time-limit");
    shell.marey("--version").exits(0).prints("Marey 1.");
    Files.copy(shell.marey("completion").exits(0).outFile(), folder.resolve("c"));
    String complete =
        ". ./c; COMP_WORDS=(marey solve --thr); COMP_CWORD=2; COMP_LINE='marey solve --thr';"
            + " _complete_marey; echo ${COMPREPLY[*]}";
    assertEquals("--threads\n", shell.run("bash", "-c", complete).out());
  }

  @Test
  void aMistypedCommandIsAUsageError() throws Exception {
    shell.marey("slove").complains(2, "no command \"slove\"");
    shell.marey("solv", "pair").complains(2, "Did you mean solve?");
    shell.marey("missing.marey").complains(2, "missing.marey", "no such file");
  }

  @Test
  void aFolderDoesNotHideACommand() throws Exception {
    Files.createDirectory(folder.resolve("plugins"));
    shell.marey("plugins").exits(0).prints("org.marey.engine.search");
  }

  @Test
  void theWorkbenchSaysThatItNeedsADisplay() throws Exception {
    shell.marey().complains(2, "needs a display");
    shell.marey("pair").complains(2, "needs a display");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-data", "-application", "-vmargs", "@args"})
  void argumentsOfEquinoxAndJavaReachTheCommand(String name) throws Exception {
    Plans.pair(folder.resolve(name));
    assertEquals(Plans.PAIR_DELAY, shell.marey("solve", "--json", "--", name).field("delay"));
  }

  @Test
  void namesAndPathsAreUtf8InAnAsciiLocale() throws Exception {
    String script =
        """
        mv pair Zürich
        "$1" solve Zürich --dispatch fixed -o 東京.csv && test -s 東京.csv
        status=$?
        rm -r Zürich 東京.csv
        exit $status
        """;
    Files.writeString(folder.resolve("script"), script);
    Run run = shell.with("LC_ALL", "C").run("sh", "script", Checkout.PRODUCT.resolve("marey"));
    run.exits(0).prints("Zürich", "Wrote 東京.csv");
  }

  @Test
  void aChainOfLinksFindsTheInstallation() throws Exception {
    Files.createSymbolicLink(folder.resolve("first"), Checkout.PRODUCT.resolve("marey"));
    Path second = Files.createSymbolicLink(pair.resolve("second"), Path.of("../first"));
    shell.run(second, "check", "pair").exits(0);
  }

  @Test
  void everyBundleOfTheCommandsResolves() throws Exception {
    shell.with("MAREY_DEBUG", 1).with("MAREY_CACHE", folder.resolve("cache"));
    assertEquals("", shell.marey("plugins", "--json").exits(0).err());
  }

  @Test
  void aMissingJavaIsNamed() throws Exception {
    shell.with("JAVA_HOME", folder).marey("--help").complains(2, "Java 17", "JAVA_HOME");
  }

  @ParameterizedTest
  @CsvSource({"--json, true", "--engine=search, true", "--engine=ojalgo, false"})
  void onlyTheSearchDoesWithoutTheSecondCompiler(String option, boolean without) throws Exception {
    shell.with("MAREY_JAVA_OPTIONS", "-XX:+PrintCommandLineFlags");
    String flags = shell.marey("solve", "pair", option).exits(0).err();
    assertEquals(without, flags.contains("TieredStopAtLevel=1"), flags);
  }

  @Test
  void anAccountWithoutAHomeCanSolve() throws Exception {
    Path file = Files.createFile(folder.resolve("file"));
    shell.with("HOME", file).with("MAREY_CACHE", null).with("XDG_CACHE_HOME", null);
    assertEquals(Plans.PAIR_DELAY, shell.marey("solve", "pair", "--json").field("delay"));
  }

  @Test
  void firstRunsAtOnceDoNotDisturbEachOther() throws Exception {
    shell.with("MAREY_CACHE", folder.resolve("cache"));
    List<Run> runs = new ArrayList<>();
    for (String engine : List.of("search", "search", "cp-sat", "highs")) {
      runs.add(shell.startMarey("solve", "pair", "--engine", engine, "--json"));
    }
    for (Run run : runs) {
      assertEquals(Plans.PAIR_DELAY, run.finish().exits(0).field("delay"));
      assertEquals("", run.err());
    }
  }
}
