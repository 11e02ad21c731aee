package org.marey.workbench;

import static java.util.function.Predicate.not;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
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
    dropins = ProbeJar.build(scratch);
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

  final void solve() {
    user.press("F5");
    marey.await(texts -> texts.contains("is proven best"), "texts");
    assertEquals("0", marey.ask("conflicts"));
  }
}
