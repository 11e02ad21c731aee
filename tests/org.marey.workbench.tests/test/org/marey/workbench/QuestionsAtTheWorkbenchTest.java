package org.marey.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The analyst's questions, asked from the menus and answered beside the diagram. */
@EnabledOnOs(OS.LINUX)
class QuestionsAtTheWorkbenchTest extends AtTheWorkbench {
  @Test
  void comparesWithAKeptCopyThenTakesASlotAndShowsTheOccupancy() throws IOException {
    Path plan = copyOf("branch.marey");
    start(plan);
    solve();

    user.press("alt+p", "k");
    marey.awaitWindow("Keep a Copy of the Timetable");
    user.type("Base");
    user.press("Return");
    marey.awaitWindow(" – Marey");
    awaitText("Kept a copy, “Base”");
    String kept = marey.ask("times", "Local 3");
    user.click("train", "Local 3", "0.1");
    marey.await("Local 3"::equals, "selection");
    user.press("Right");
    assertNotEquals(kept, marey.await(times -> !times.equals(kept), "times", "Local 3"));
    user.press("alt+a", "c");
    user.click("widget", "Ask");
    awaitText("delay than \"Base\"");
    awaitText("leaves 1 min later");
    assertPlotFills(0.45);

    solve();
    int trains = Integer.parseInt(marey.ask("trains"));
    user.move(marey.find("train", "Local 2", "0.1"));
    screen.clickRight();
    marey.catchUp();
    user.choose("Where Does Another Like It Fit", "End", "Right", "Down");
    user.click("widget", "Ask");
    awaitText("for a train like Local 2");
    user.click("widget", "Slots, by added");
    user.press("Down", "Return");
    marey.await(Integer.toString(trains + 1)::equals, "trains");
    assertEquals("0", marey.ask("conflicts"));

    user.press("alt+a", "b");
    user.click("widget", "Ask");
    awaitText("fullest first");
    user.click("widget", "The occupancy, on the map");
    user.press("Return");
    marey.find("widget", "Run Trains");
  }

  @Test
  void explainsANetworkWithoutATimetableAndAppliesTheLeastChange() throws Exception {
    Path tables = Files.createDirectory(folder.resolve("network"));
    for (String table : List.of("stations.csv", "trains.csv", "links.csv")) {
      Path original =
          Path.of(QuestionsAtTheWorkbenchTest.class.getResource("/network/" + table).toURI());
      Files.writeString(
          tables.resolve(table),
          Files.readString(original).replace("06:17:00,", "06:17:00,06:17:00"));
    }
    start(tables);
    user.press("F5");
    awaitText("first and back cannot both keep their limits");
    user.click("widget", "back +3 min");
    user.press("Return");
    solve();
  }
}
