package org.marey.workbench;

import static java.util.function.Predicate.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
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
    Path plan = copyOf("branch.marey");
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
    awaitText("is proven best");
    assertEquals("Brook – Station 1, Station 1 – Quarry", marey.ask("single"));
    assertEquals(turn, marey.ask("links"));
    assertEquals(solved, marey.ask("times", "To Quarry-01"));
  }

  @Test
  void followsTheTutorialFromAnEmptyPlanToAPrintedSingleTrackDiagram() throws IOException {
    start();
    user.press("ctrl+n");
    marey.awaitWindow("New Plan");
    user.fill("Name", "Valley");
    user.click("widget", "Single track");
    user.click("widget", "Next");
    user.click("widget", "Finish");
    marey.awaitWindow("Valley – Marey");
    assertEquals(4, marey.ask("single").split(", ").length);

    user.click("widget", "Timetable");
    marey.await("TimetableCanvas"::equals, "focus");
    user.press("Right", "Return");
    user.type("6:07");
    user.press("Return");
    marey.await(times -> times.startsWith("06:06:30 06:07:00"), "times", "Local-01");

    user.click("widget", "Map");
    user.click("widget", "Single Track");
    user.click("place", "Station 3");
    user.click(marey.find("place", "Station 3").plus(60, 70));
    user.click("widget", "Run Trains");
    user.click("place", "Station 1");
    user.click("place", "Station 6");
    user.click("widget", "Links");
    user.dragPlainly(
        marey.find("widget", "To Station 6-01"), marey.find("widget", "To Station 1-01"));
    marey.await("To Station 6-01 turn To Station 1-01"::equals, "links");
    user.click("cell", "Repeated");
    user.press("y", "Return");
    marey.await(links -> links.endsWith("To Station 6-04 turn To Station 1-04"), "links");
    solve();

    user.click("widget", "Map");
    user.click("widget", "Route");
    user.click("place", "Station 1");
    user.click("place", "Station 6");
    Path picture = folder.resolve("valley.svg");
    user.choose("Picture", "alt+f", "e");
    marey.awaitWindow("Export Picture");
    user.fill("To", picture.toString());
    user.click("widget", "Finish");
    awaitText(picture.toString());
    String drawn = Files.readString(picture);
    assertTrue(
        Stream.of("Station 1 to Station 6", ">single track<", ">turn<").allMatch(drawn::contains));
  }

  @Test
  void asksForTheEncodingOfTablesAndJoinsTheirLines() throws IOException {
    Path tables = Files.createDirectory(folder.resolve("tables"));
    Files.writeString(
        tables.resolve("stations.csv"),
        "line,station,tracks,headway\nA,Wrocław,1,60\nA,Oława,1,60\nA,Brzeg,1,60\nB,Start,1,60\nB,Jelcz,1,60\n",
        Charset.forName("windows-1250"));
    Files.writeString(
        tables.resolve("trains.csv"),
        "line,train,station,min_run,max_run,min_dwell,max_dwell,earliest_departure\nB,T,Start,,,0,0,6:00\nB,T,Jelcz,60,60,0,0,\n");
    marey = new Workbench(screen, dropins, folder.resolve("home"), tables);
    user = new User(screen, marey);
    marey.awaitEarlyWindow("Which encoding?");
    screen.press("Return");
    marey.awaitWindow(" – Marey");
    assertEquals("Wrocław, Oława, Brzeg", marey.ask("stations"));

    user.click("widget", "Map");
    user.click("widget", "Join");
    user.click("place", "Start");
    user.click("place", "Oława");
    marey.await("Oława, Jelcz"::equals, "stations");
  }

  @Test
  void asksBeforeARecoveredPlanReplacesANewerFile() throws Exception {
    Path plan = copyOf("branch.marey");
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
    awaitText("was changed by another program");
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
}
