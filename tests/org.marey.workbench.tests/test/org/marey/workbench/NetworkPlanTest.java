package org.marey.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** A plan with a junction, single track and a turn. */
@EnabledOnOs(OS.LINUX)
class NetworkPlanTest extends AtTheWorkbench {
  @Test
  void solvesAndSavesItAndSaysWhatItCannotShow() throws Exception {
    Path plan = folder.resolve("network.marey");
    command("convert", Path.of(NetworkPlanTest.class.getResource("/network").toURI()), plan);
    String before = Files.readString(plan);
    start(plan);
    marey.await("true"::equals, "drawn");
    assertNotEquals("0", marey.ask("conflicts"));

    solve();
    assertTrue(marey.ask("texts").contains("9 min of delay"));
    user.press("alt+s", "b");
    awaitText("Lower bound: ");
    user.click("widget", "Timetable");
    marey.find("widget", "Towards Fork");
    user.choose("Where Does One More Train Fit", "alt+a", "Down", "Down");
    awaitText("Finds the best slots");

    user.click("widget", "Stations");
    user.click("widget", "Add Station");
    marey.await("Port, Fork, Station 3"::equals, "stations");
    user.press("ctrl+z");
    assertEquals("Port, Fork", marey.ask("stations"));

    user.press("ctrl+s");
    marey.await("false"::equals, "dirty");
    command("check", plan, "Solved");
    assertEquals(
        before, Files.readString(plan).replaceAll("(?s) *<timetable .*</timetable>\\R", ""));
  }

  private void command(String name, Object first, Object second)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(
            Workbench.PRODUCT.resolve("marey").toString(), name, "" + first, "" + second);
    command.environment().put("HOME", folder.toString());
    Process process = command.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes());
    assertEquals(0, process.waitFor(), output);
  }
}
