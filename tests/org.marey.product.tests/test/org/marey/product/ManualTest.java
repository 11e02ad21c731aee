package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the manual tells people to type must work. */
class ManualTest extends UserTest {
  private static final Pattern LINK = Pattern.compile("]\\(([^):#]+)(#[^)]*)?\\)");

  /** Runs the marey and mkdir lines in order. One that opens the workbench gets to its display. */
  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/tutorial.md", "docs/commands.md", "docs/questions.md"})
  void theCommandsRun(String page) throws Exception {
    Checkout.copy(Checkout.ROOT.resolve("examples"), folder.resolve("examples"));
    Files.createSymbolicLink(folder.resolve("marey"), Checkout.PRODUCT.resolve("marey"));
    shell.with("PATH", folder + ":" + System.getenv("PATH"));
    List<String> commands = commands(Files.readString(Checkout.ROOT.resolve(page)));
    assertFalse(commands.isEmpty());
    for (String command : commands) {
      Run run = shell.run("bash", "-c", command);
      if (!run.err().contains("needs a display")) {
        assertEquals(0, run.process().exitValue(), command + "\n" + run.out() + run.err());
      }
    }
  }

  @Test
  void linksLeadSomewhere() throws Exception {
    List<Path> pages = new ArrayList<>(Checkout.files(Checkout.ROOT.resolve("docs"), ".md"));
    pages.add(Checkout.ROOT.resolve("README.md"));
    List<String> dead = new ArrayList<>();
    for (Path page : pages) {
      Matcher link = LINK.matcher(Files.readString(page));
      while (link.find()) {
        if (!Files.exists(page.resolveSibling(link.group(1)))) {
          dead.add(page.getFileName() + ": " + link.group(1));
        }
      }
    }
    assertEquals(List.of(), dead);
  }

  @Test
  void theSolverRunsAsPlainJars() throws Exception {
    List<String> jars = new ArrayList<>();
    Checkout.list(Checkout.PRODUCT.resolve("plugins"), "org.marey.{base,solver,engine.search}_*")
        .forEach(jar -> jars.add(jar.toString()));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path example = Checkout.ROOT.resolve("examples/plain-java/TwoTrains.java");
    shell.run(java, "-cp", String.join(":", jars), example).exits(0).prints("optimal, delay 180 s");
  }

  private static List<String> commands(String page) {
    List<String> commands = new ArrayList<>();
    boolean inBlock = false;
    for (String line : page.replace("\\\n", " ").lines().toList()) {
      if (line.strip().startsWith("```")) {
        inBlock = !inBlock;
      } else if (inBlock && line.matches("\\s*(\\$ )?(mkdir|(\\./)?marey)( .*)?")) {
        commands.add(line.strip().replaceFirst("^\\$ ", ""));
      }
    }
    return commands;
  }
}
