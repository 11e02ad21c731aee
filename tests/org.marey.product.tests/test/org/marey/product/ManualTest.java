package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the manual tells people to type must work. */
class ManualTest extends UserTest {
  private static final Pattern LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]*))?\\)");
  private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--[a-z][a-z-]*");
  private static final Pattern JAVA_BLOCK = Pattern.compile("(?s)```java\n(.*?)```");
  private static final Set<String> FOR_DEVELOPERS =
      Set.of("benchmarks.md", "building.md", "plugins.md", "search.md");

  /** Runs the marey and mkdir lines in order. One that opens the workbench gets to its display. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/tutorial.md",
        "docs/commands.md",
        "docs/questions.md",
        "docs/files.md",
        "docs/import-export.md",
        "docs/method.md",
        "docs/bounds.md",
        "docs/study.md"
      })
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
  void linksLeadToAFileAndAHeading() throws Exception {
    List<String> dead = new ArrayList<>();
    for (Path page : pages()) {
      Matcher link = LINK.matcher(Files.readString(page));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || link.group(2) != null && !anchors(target).contains(link.group(2))) {
          dead.add(page.getFileName() + ": " + link.group());
        }
      }
    }
    assertEquals(List.of(), dead);
  }

  @Test
  void theReadmeListsEveryPage() throws Exception {
    String readme = Files.readString(Checkout.ROOT.resolve("README.md"));
    for (Path page : Checkout.files(Checkout.ROOT.resolve("docs"), ".md")) {
      assertTrue(readme.contains("](docs/" + page.getFileName() + ")"), page.toString());
    }
  }

  /** The completion script names every flag of every command. */
  @Test
  void theManualAndTheCommandsHaveTheSameFlags() throws Exception {
    Set<String> offered = flags(shell.marey("completion").exits(0).out());
    Set<String> described = flags(text(pages()));
    Set<String> undescribed = new TreeSet<>(offered);
    undescribed.removeAll(described);
    assertEquals(Set.of(), undescribed, "flags that the manual does not name");

    // The other pages also tell of the developers' scripts.
    List<Path> forUsers = pages();
    forUsers.removeIf(page -> FOR_DEVELOPERS.contains(page.getFileName().toString()));
    Set<String> unknown = flags(text(forUsers));
    unknown.removeIf(flag -> offered.contains(flag.replaceFirst("^--no-", "--")));
    assertEquals(Set.of(), unknown, "flags that no command has");
  }

  @Test
  void theCodeInThePluginGuideIsThatOfTheExample() throws Exception {
    String example = text(Checkout.files(Checkout.ROOT.resolve("examples/plugin"), ".java"));
    String guide = Files.readString(Checkout.ROOT.resolve("docs/plugins.md"));
    List<String> lines =
        JAVA_BLOCK.matcher(guide).results().flatMap(block -> block.group(1).lines()).toList();
    assertFalse(lines.isEmpty());
    assertEquals(
        List.of(), lines.stream().filter(line -> !example.contains(line.strip())).toList());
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

  private static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(Checkout.files(Checkout.ROOT.resolve("docs"), ".md"));
    pages.add(Checkout.ROOT.resolve("README.md"));
    return pages;
  }

  private static String text(List<Path> files) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path file : files) {
      text.append(Files.readString(file));
    }
    return text.toString();
  }

  /** As GitHub makes them from the headings. A comment in a block of code is no heading. */
  private static List<String> anchors(Path page) throws IOException {
    return Files.readString(page)
        .replaceAll("(?s)```.*?```", "")
        .lines()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.replaceFirst("#+ ", "").toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-'))
        .toList();
  }

  private static Set<String> flags(String text) {
    return FLAG.matcher(text)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toCollection(TreeSet::new));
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
