package org.marey.workbench;

import static java.util.function.Predicate.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.marey.workbench.Screen.Point;

/** A user at the built product. All input is real; the probe only looks. */
@EnabledOnOs(OS.LINUX)
class WorkbenchTest {
  private static Screen screen;
  private static Path dropins;

  @TempDir Path folder;
  private Path plan;
  private Workbench marey;

  @BeforeAll
  static void startScreen(@TempDir Path scratch) throws IOException, InterruptedException {
    dropins = ProbeJar.build(scratch);
    screen = new Screen(scratch);
  }

  @AfterAll
  static void stopScreen() {
    screen.close();
  }

  @BeforeEach
  void openThePlan() throws IOException {
    plan = folder.resolve("branch.marey");
    try (InputStream original = WorkbenchTest.class.getResourceAsStream("/branch.marey")) {
      Files.copy(original, plan);
    }
    open();
  }

  @AfterEach
  void findTheErrorLogEmpty() {
    marey.close();
    screen.release();
    assertEquals("", marey.errors());
  }

  @Test
  void solvesDragsIntoAConflictUndoesAddsAStationSavesAndReopens() throws Exception {
    assertNotEquals("0", marey.ask("conflicts"));
    solve();
    String solved = marey.ask("times", "Local 2");

    drag(marey.find("train", "Local 2", "0.1"), marey.find("train", "Local 3", "0.1"));
    marey.await(not("0"::equals), "conflicts");
    screen.click(marey.find("widget", "Conflicts"));
    marey.await(rows -> rows.contains("Local 2") && rows.contains("Local 3"), "rows", "Conflicts");

    screen.press("ctrl+z");
    marey.await(solved::equals, "times", "Local 2");
    marey.await(not(rows -> rows.contains("Local 2")), "rows", "Conflicts");

    screen.click(marey.find("widget", "Line"));
    screen.click(marey.find("station", "1"));
    screen.click(marey.find("widget", "Add Station"));
    marey.await("Text"::equals, "focus");
    screen.type("Mill Halt");
    screen.press("Return");
    String stations = "Ashby, Brook, Mill Halt, Castle, Dale, Eastgate";
    marey.await(stations::equals, "stations");
    String withHalt = marey.ask("times", "Local 2");
    assertEquals(12, times(withHalt).size());

    screen.press("ctrl+s");
    marey.await("false"::equals, "dirty");
    marey.quit();
    assertEquals("", marey.errors());
    open();
    assertEquals(stations, marey.ask("stations"));
    assertEquals(withHalt, marey.ask("times", "Local 2"));
  }

  @Test
  void editsTheRequestWithHandlesKeysAndThePalette() {
    String other = marey.ask("times", "Local 3");
    List<Integer> before = times(marey.ask("times", "Local 2"));
    screen.click(marey.find("train", "Local 2", "0.1"));
    marey.await("Local 2"::equals, "selection");

    Point secondDwell = marey.find("handle", "1");
    drag(secondDwell, secondDwell.plus(20, 0));
    List<Integer> after = times(marey.await(now -> !times(now).equals(before), "times", "Local 2"));
    int longer = after.get(3) - before.get(3);
    assertTrue(longer > 0);
    for (int event = 0; event < before.size(); event++) {
      assertEquals(before.get(event) + (event < 3 ? 0 : longer), after.get(event));
    }

    screen.press("Right");
    List<Integer> nudged = after.stream().map(time -> time + 60).toList();
    marey.await(now -> times(now).equals(nudged), "times", "Local 2");

    Point grip = marey.find("train", "Local 2", "0.1");
    pull(grip, grip.plus(40, 0));
    screen.press("Escape");
    marey.await("0"::equals, "feedback");
    screen.release();
    assertEquals(nudged, times(marey.ask("times", "Local 2")));

    screen.press("ctrl+c");
    screen.press("ctrl+v");
    marey.await("Local 4"::equals, "selection");
    screen.press("Delete");
    marey.await(String::isEmpty, "times", "Local 4");

    screen.click(marey.find("tool", "Express"));
    screen.move(grip.plus(70, 0));
    screen.click(grip.plus(80, 0));
    marey.await("Express 2"::equals, "selection");
    assertEquals(other, marey.ask("times", "Local 3"));

    screen.press("ctrl+f");
    marey.await("Text"::equals, "focus");
    screen.type("local 3");
    marey.await("Local 3"::equals, "selection");
  }

  @Test
  void keepsAPinnedTrainAndMovesOneToAnotherTrack() {
    String requested = marey.ask("times", "Local 1");
    solve();
    assertNotEquals(requested, marey.ask("times", "Local 1"));
    screen.press("ctrl+z");
    marey.await(requested::equals, "times", "Local 1");
    screen.click(marey.find("train", "Local 1", "0.1"));
    marey.await("Local 1"::equals, "selection");
    screen.press("p");
    marey.await("true"::equals, "dirty");
    solve();
    assertEquals(requested, marey.ask("times", "Local 1"));

    screen.click(marey.find("widget", "Tracks"));
    Point bar = marey.find("train", "Local 2", "0");
    String times = marey.ask("times", "Local 2");
    assertEquals("1 1 1 1 1", marey.ask("tracks", "Local 2"));
    drag(bar, bar.plus(0, 60));
    marey.await("2 1 1 1 1"::equals, "tracks", "Local 2");
    assertEquals(times, marey.ask("times", "Local 2"));
  }

  private void open() throws IOException {
    marey = new Workbench(screen, dropins, folder.resolve("home"), plan);
    marey.find("train", "Local 1", "0.1");
    marey.await(not(String::isEmpty), "focus");
  }

  private void solve() {
    screen.press("F5");
    marey.await(texts -> texts.contains("is proven best"), "texts");
    assertEquals("0", marey.ask("conflicts"));
  }

  private void drag(Point from, Point to) {
    pull(from, to);
    screen.release();
  }

  /**
   * Keeps the mouse moving, as a hand does, until the read-out shows that the workbench follows.
   */
  private void pull(Point from, Point to) {
    screen.hold(from);
    marey.await("0"::equals, "feedback");
    marey.await(
        feedback -> {
          screen.move(to.plus(1, 0));
          screen.move(to);
          return feedback.equals("1");
        },
        "feedback");
  }

  private static List<Integer> times(String answer) {
    return Stream.of(answer.split(" ")).map(time -> LocalTime.parse(time).toSecondOfDay()).toList();
  }
}
