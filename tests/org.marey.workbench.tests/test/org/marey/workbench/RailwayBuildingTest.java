package org.marey.workbench;

import static java.util.function.Predicate.not;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Building a railway on the map and in the tables. */
@EnabledOnOs(OS.LINUX)
class RailwayBuildingTest extends AtTheWorkbench {
  @Test
  void addsASingleTrackBranchMakesATurnSolvesAndReopens() throws Exception {
    Path plan = plainLine();
    start(plan);
    user.click("widget", "Map");
    user.click("widget", "Single Track");
    user.click("place", "Brook");
    user.click(marey.find("place", "Brook").plus(60, 70));
    user.click(marey.find("place", "Station 1").plus(70, 30));
    marey.await("Brook, Station 1, Station 3"::equals, "stations");
    user.press("Escape", "Escape", "F2");
    marey.awaitWindow("Station");
    user.fill("Name", "Quarry");
    user.press("Return");
    marey.awaitWindow(" – Marey");

    user.click("widget", "Run Trains");
    user.click("place", "Ashby");
    user.click("place", "Quarry");
    marey.await(not(String::isEmpty), "times", "To Quarry-01");
    user.click("widget", "Links");
    user.click("widget", "Add Turn");
    String turn = "To Quarry-01 turn To Ashby-01";
    marey.await(turn::equals, "links");
    solve();
    String solved = marey.ask("times", "To Quarry-01");
    user.press("ctrl+s");
    marey.await("false"::equals, "dirty");
    marey.quit();
    assertEquals("", marey.errors());

    start(plan);
    marey.await(texts -> texts.contains("is proven best"), "texts");
    assertEquals("Brook – Station 1, Station 1 – Quarry", marey.ask("single"));
    assertEquals(turn, marey.ask("links"));
    assertEquals(solved, marey.ask("times", "To Quarry-01"));
  }

  @Test
  void makesASingleTrackLineAndTypesATimeIntoItsTimetable() throws IOException {
    start();
    user.press("ctrl+n");
    marey.awaitWindow("New Plan");
    user.click("widget", "Single track");
    user.click("widget", "Next");
    user.click("widget", "Finish");
    marey.awaitWindow("New line – Marey");
    assertEquals(4, marey.ask("single").split(", ").length);

    user.click("widget", "Timetable");
    marey.await("TimetableCanvas"::equals, "focus");
    user.press("Right", "Return");
    user.type("6:07");
    user.press("Return");
    marey.await(times -> times.startsWith("06:06:30 06:07:00"), "times", "Local-01");
    solve();
  }

  @Test
  void asksBeforeARecoveredPlanReplacesANewerFile() throws Exception {
    Path plan = plainLine();
    start(plan);
    user.click("widget", "Stations");
    user.click("widget", "Add Station");
    marey.await(dirty -> hasRecoveryCopy(), "dirty");
    marey.close();
    String newer = Files.readString(plan).replace("Eastgate", "East Gate");
    Files.writeString(plan, newer);

    marey = new Workbench(screen, dropins, folder.resolve("home"));
    user = new User(screen, marey);
    marey.awaitEarlyWindow("Recover unsaved changes");
    screen.press("Return");
    marey.awaitWindow(" – Marey");
    marey.await(texts -> texts.contains("was changed by another program"), "texts");
    user.press("ctrl+s");
    marey.awaitWindow("Replace the file?");
    user.press("Escape");
    assertEquals(newer, Files.readString(plan));
  }

  private boolean hasRecoveryCopy() {
    try (Stream<Path> files = Files.walk(folder.resolve("home"))) {
      return files.anyMatch(file -> file.toString().endsWith(".origin.marey"));
    } catch (IOException | UncheckedIOException renamedMeanwhile) {
      return false;
    }
  }

  private Path plainLine() throws IOException {
    Path plan = folder.resolve("branch.marey");
    try (InputStream original = RailwayBuildingTest.class.getResourceAsStream("/branch.marey")) {
      Files.copy(original, plan);
    }
    return plan;
  }
}
