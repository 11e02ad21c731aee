package org.marey.workbench;

import static java.util.function.Predicate.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.marey.workbench.Screen.Point;

/** Turns, connections and tracks on the diagram of a single-track line. */
@EnabledOnOs(OS.LINUX)
class LinksByDraggingTest extends AtTheWorkbench {
  @Test
  void makesATurnAndAConnectionSolvesAndReopens() throws Exception {
    Path plan = copyOf("shuttle.marey");
    start(plan);

    link("Out", "Back");
    marey.await("Out turn Back"::equals, "links");
    link("Out", "Later");
    assertEquals("Out turn Back", marey.ask("links"));
    link("Goods", "Later", "Shift_L");
    marey.await("Out turn Back, Goods connection Later"::equals, "links");

    solve();
    List<String> out = List.of(marey.ask("times", "Out").split(" "));
    assertEquals(out.get(out.size() - 1), marey.ask("times", "Back").split(" ")[0]);

    user.click("widget", "Tracks");
    assertEquals("1", marey.ask("tracks", "Out").split(" ")[0]);
    Point bar = marey.find("train", "Out", "0");
    user.drag(bar, bar.plus(0, 24));
    marey.await(tracks -> tracks.startsWith("2 "), "tracks", "Out");
    user.click("widget", "Diagram");
    // A move into a conflict, so that the next solve cannot just keep the timetable.
    user.drag(marey.find("train", "Goods", "0.2"), marey.find("train", "Out", "0.2"));
    marey.await(conflicts -> !conflicts.equals("0"), "conflicts");
    solve();
    assertEquals("2", marey.ask("tracks", "Out").split(" ")[0]);

    String timetables = marey.ask("timetables");
    String before = marey.ask("times", "Later");
    user.click("widget", "After each edit");
    Point grip = marey.find("train", "Later", "0.2");
    user.drag(grip, grip.plus(40, 0));
    marey.await(not(before::equals), "times", "Later");
    awaitText("is proven best");
    assertNotEquals(before, marey.ask("times", "Later"));
    assertEquals(timetables, marey.ask("timetables"));

    user.press("ctrl+s");
    marey.await("false"::equals, "dirty");
    marey.quit();
    assertEquals("", marey.errors());
    start(plan);
    assertEquals("Out turn Back, Goods connection Later", marey.ask("links"));
    assertEquals("0", marey.ask("conflicts"));
  }

  /** From the arrow at the end of one train to where the other starts, with some keys held. */
  private void link(String from, String to, String... keys) {
    user.click("train", to, "0.2");
    marey.await(to::equals, "selection");
    Point start = marey.find("handle", "0");
    user.click("train", from, "0.2");
    marey.await(from::equals, "selection");
    user.pull(marey.find("handle", "-1"), start.plus(-2, 0));
    List.of(keys).forEach(screen::holdKey);
    user.move(start);
    user.release();
    List.of(keys).forEach(screen::releaseKey);
  }
}
