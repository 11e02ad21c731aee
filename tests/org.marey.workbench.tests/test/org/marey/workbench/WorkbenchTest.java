package org.marey.workbench;

import static java.util.function.Predicate.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.marey.workbench.Screen.Point;

/** Editing and solving a small plan. */
@EnabledOnOs(OS.LINUX)
class WorkbenchTest extends AtTheWorkbench {
  private Path plan;

  @BeforeEach
  void openThePlan() throws IOException {
    plan = copyOf("branch.marey");
    open();
  }

  @Test
  void solvesDragsIntoAConflictUndoesAddsAStationSavesAndReopens() throws Exception {
    assertPlotFills(0.6);
    assertNotEquals("0", marey.ask("conflicts"));
    solve();
    String solved = marey.ask("times", "Local 2");

    user.drag(marey.find("train", "Local 2", "0.1"), marey.find("train", "Local 3", "0.1"));
    marey.await(not("0"::equals), "conflicts");
    user.click("widget", "List conflicts");
    marey.await(rows -> rows.contains("Local 2") && rows.contains("Local 3"), "rows", "Conflicts");

    user.press("ctrl+z");
    marey.await(solved::equals, "times", "Local 2");
    marey.await(not(rows -> rows.contains("Local 2")), "rows", "Conflicts");

    user.click("widget", "Line");
    user.click("station", "1");
    user.click("widget", "Add Station");
    user.type("Mill Halt");
    user.press("Return");
    String stations = "Ashby, Brook, Mill Halt, Castle, Dale, Eastgate";
    marey.await(stations::equals, "stations");
    String withHalt = marey.ask("times", "Local 2");
    assertEquals(12, times(withHalt).size());

    user.press("ctrl+s");
    marey.await("false"::equals, "dirty");
    user.choose("Where Does One More Train Fit", "alt+a", "Down", "Down");
    marey.find("widget", "Questions");
    marey.quit();
    assertEquals("", marey.errors());
    open();
    marey.find("widget", "Questions");
    assertEquals(stations, marey.ask("stations"));
    assertEquals(withHalt, marey.ask("times", "Local 2"));
  }

  @Test
  void editsTheRequestWithHandlesKeysAndThePalette() {
    String other = marey.ask("times", "Local 3");
    List<Integer> before = times(marey.ask("times", "Local 2"));
    user.click("train", "Local 2", "0.1");
    marey.await("Local 2"::equals, "selection");

    Point secondDwell = marey.find("handle", "1");
    user.drag(secondDwell, secondDwell.plus(20, 0));
    List<Integer> after = times(marey.await(now -> !times(now).equals(before), "times", "Local 2"));
    int longer = after.get(3) - before.get(3);
    assertTrue(longer > 0);
    for (int event = 0; event < before.size(); event++) {
      assertEquals(before.get(event) + (event < 3 ? 0 : longer), after.get(event));
    }

    user.press("Right");
    List<Integer> nudged = after.stream().map(time -> time + 60).toList();
    marey.await(now -> times(now).equals(nudged), "times", "Local 2");

    Point grip = marey.find("train", "Local 2", "0.1");
    user.pull(grip, grip.plus(40, 0));
    user.press("Escape");
    marey.await("false"::equals, "read-out");
    user.release();
    assertEquals(nudged, times(marey.ask("times", "Local 2")));

    user.press("ctrl+c");
    user.press("ctrl+v");
    marey.await("Local 4"::equals, "selection");
    user.press("Delete");
    marey.await(String::isEmpty, "times", "Local 4");

    user.click("widget", "Add Train");
    user.click("tool", "Express");
    user.click(grip.plus(80, 0));
    marey.await("Express 2"::equals, "selection");
    assertEquals(other, marey.ask("times", "Local 3"));

    user.press("ctrl+f");
    user.type("local 3");
    marey.await("Local 3"::equals, "selection");
  }

  @Test
  void missesNoGestureWhileItIsBusy() throws Exception {
    user.click("widget", "Add Train");
    Point grip = marey.find("train", "Local 2", "0.1");
    Point free = grip.plus(80, 0);
    String requested = marey.ask("times", "Local 2");
    user.drag(grip, free);
    String moved = marey.await(not(requested::equals), "times", "Local 2");
    user.press("ctrl+z");
    marey.await(requested::equals, "times", "Local 2");
    user.move(grip);
    marey.whileStalled(
        () -> {
          screen.hold();
          screen.move(free);
          screen.release();
          screen.move(free.plus(200, 0));
        });
    marey.await(moved::equals, "times", "Local 2");
    user.press("ctrl+z");

    Point tool = marey.find("tool", "Express");
    user.click(tool);
    user.click(free);
    String added = marey.await(not(String::isEmpty), "times", "Express 2");
    user.press("ctrl+z");
    marey.await(String::isEmpty, "times", "Express 2");
    marey.whileStalled(
        () -> {
          screen.move(tool);
          screen.click();
          screen.move(free);
          screen.click();
        });
    marey.await(added::equals, "times", "Express 2");
    user.press("ctrl+z");
    marey.await(String::isEmpty, "times", "Express 2");

    // The last move arrives while the button is already down.
    user.click(tool);
    user.move(grip);
    marey.whileStalled(
        () -> {
          screen.move(free);
          screen.hold();
        });
    user.release();
    marey.await(added::equals, "times", "Express 2");
  }

  @Test
  void keepsItsKeysAfterAListClosesKeepsAPinnedTrainAndMovesOneToAnotherTrack() {
    String requested = marey.ask("times", "Local 1");
    solve();
    assertNotEquals(requested, marey.ask("times", "Local 1"));
    user.click("list", "Timetable");
    user.press("Escape", "ctrl+z");
    marey.await(requested::equals, "times", "Local 1");
    user.press("ctrl+y");
    marey.await("0"::equals, "conflicts");
    user.press("ctrl+s");
    marey.await("false"::equals, "dirty");
    user.press("ctrl+z");
    marey.await(requested::equals, "times", "Local 1");
    user.press("ctrl+s");
    marey.await("false"::equals, "dirty");
    user.click("train", "Local 1", "0.1");
    marey.await("Local 1"::equals, "selection");
    user.press("p");
    marey.await("true"::equals, "dirty");
    solve();
    assertEquals(requested, marey.ask("times", "Local 1"));

    user.click("widget", "Tracks");
    Point bar = marey.find("train", "Local 2", "0");
    String times = marey.ask("times", "Local 2");
    assertEquals("1 1 1 1 1", marey.ask("tracks", "Local 2"));
    user.drag(bar, bar.plus(0, 60));
    marey.await("2 1 1 1 1"::equals, "tracks", "Local 2");
    assertEquals(times, marey.ask("times", "Local 2"));
  }

  private void open() throws IOException {
    start(plan);
    marey.find("train", "Local 1", "0.1");
  }

  private static List<Integer> times(String answer) {
    return Stream.of(answer.split(" ")).map(time -> LocalTime.parse(time).toSecondOfDay()).toList();
  }
}
