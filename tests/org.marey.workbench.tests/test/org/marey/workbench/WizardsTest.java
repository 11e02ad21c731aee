package org.marey.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** From the start page through the wizards to an answer. */
@EnabledOnOs(OS.LINUX)
class WizardsTest extends AtTheWorkbench {
  private static final Path FEED =
      Path.of(System.getProperty("marey.checkout"), "examples/published/lakeside-gtfs");

  @Test
  void importsAFeedSolvesItAndPrintsIt() throws IOException {
    start();
    user.choose("GTFS Feed", "alt+f", "i");
    marey.awaitWindow("Import GTFS Feed");
    user.fill("Feed", FEED.toString());
    user.click("tick", "local");
    user.click("tick", "express");
    awaitText("2 routes with 26 runs");
    user.click("widget", "Next");
    user.click("widget", "Fit the headway");
    user.fill("Headway", "180");
    user.press("Tab");
    user.click("widget", "Finish");
    marey.awaitWindow(" – Marey");
    marey.await("8"::equals, "conflicts");

    solve();
    assertTrue(marey.ask("texts").contains("1 min 20 s of delay"));

    Path picture = folder.resolve("morning.pdf");
    user.choose("Picture", "alt+f", "e");
    marey.awaitWindow("Export Picture");
    user.fill("To", picture.toString());
    user.fill("From", "6:00");
    user.fill("Until", "9:00");
    user.click("widget", "Finish");
    marey.awaitWindow(" – Marey");
    assertTrue(Files.readString(picture, StandardCharsets.ISO_8859_1).startsWith("%PDF"));
  }

  @Test
  void buildsALineFromNothingAndFitsOneMoreTrainIn() throws IOException {
    start();
    user.press("ctrl+n");
    marey.awaitWindow("New Plan");
    user.fill("Name", "Valley");
    user.click("widget", "Next");
    user.click("widget", "Add an express");
    user.click("widget", "Finish");
    marey.awaitWindow("Valley – Marey");
    assertEquals("18", marey.ask("trains"));
    assertNotEquals("0", marey.ask("conflicts"));
    solve();

    user.choose("Where Does One More Train Fit", "alt+a", "Down", "Down");
    user.click("widget", "Ask");
    user.click("offer");
    marey.await("19"::equals, "trains");
    assertEquals("0", marey.ask("conflicts"));
  }
}
