package org.marey.workbench;

import static java.util.function.Predicate.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Tests of a user at the built product. All input is real; the probe only looks. */
abstract class AtTheWorkbench {
  static Screen screen;
  static Path dropins;

  @TempDir Path folder;
  Workbench marey;
  User user;

  @BeforeAll
  static void startScreen(@TempDir Path scratch) throws IOException, InterruptedException {
    // All classes share the probe and the product's cache beside it, which take seconds to make.
    if (dropins == null) {
      Path shared = Files.createTempDirectory("marey-workbench");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(shared)));
      dropins = ProbeJar.build(shared);
    }
    screen = new Screen(scratch);
  }

  @AfterAll
  static void stopScreen() {
    screen.close();
  }

  @AfterEach
  void findTheErrorLogEmpty() {
    marey.close();
    screen.release();
    assertEquals("", marey.errors());
  }

  /** Each start in a test has the same home. */
  final void start(Path... plans) throws IOException {
    marey = new Workbench(screen, dropins, folder.resolve("home"), plans);
    user = new User(screen, marey);
    marey.awaitWindow(plans.length == 0 ? "Marey" : " – Marey");
    marey.await(not(String::isEmpty), "focus");
  }

  /** A copy of a stored plan, in the test's folder. */
  final Path copyOf(String name) throws IOException {
    try (InputStream original = AtTheWorkbench.class.getResourceAsStream("/" + name)) {
      Files.copy(original, folder.resolve(name));
    }
    return folder.resolve(name);
  }

  final void awaitText(String words) {
    marey.await(texts -> texts.contains(words), "texts");
  }

  final void assertPlotFills(double share) {
    long plot = Long.parseLong(marey.ask("plot"));
    assertTrue(plot >= share * 1366 * 768, plot + " pixels");
  }

  final void solve() {
    user.press("F5");
    awaitText("is proven best");
    assertEquals("0", marey.ask("conflicts"));
  }

  private static void delete(Path tree) {
    try (Stream<Path> files = Files.walk(tree)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
