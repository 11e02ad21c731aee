package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class CheckTest extends UserTest {
  private static final String FAST =
      """
      line,train,station,arrival,departure
      L,fast,Aarau,06:02:00,06:02:00
      L,fast,Zürich,06:07:00,06:07:00
      L,fast,Chur,06:12:00,06:12:00
      """;
  private static final String SLOW_TOO_SOON =
      """
      L,slow,Aarau,06:00:00,06:02:45
      L,slow,Zürich,06:12:45,06:12:45
      L,slow,Chur,06:22:45,06:22:45
      """;

  @Test
  void aPlanAloneIsValid() throws Exception {
    Run run = shell.marey("check", "pair", "--json").exits(0);
    assertEquals("true", run.field("valid"));
    assertTrue(run.json().get("delay").isJsonNull());
  }

  @Test
  void aViolationHasTrainsStationAndSecondsShort() throws Exception {
    Files.writeString(folder.resolve("t.csv"), FAST + SLOW_TOO_SOON);
    Run run = shell.marey("check", "pair", "t.csv", "--json").exits(1);
    assertEquals("165", run.field("delay"));
    JsonObject violation = onlyViolation(run);
    assertEquals("departure-headway", violation.get("rule").getAsString());
    assertEquals("[\"fast\",\"slow\"]", violation.get("trains").toString());
    assertEquals("Aarau", violation.get("station").getAsString());
    assertEquals(15, violation.get("seconds_short").getAsInt());
    shell.marey("check", "pair", "t.csv").exits(1).prints("1 violation:", "Aarau", "15 s");
  }

  @Test
  void aMissingTrainIsOneViolation() throws Exception {
    Files.writeString(folder.resolve("t.csv"), FAST);
    Run run = shell.marey("check", "pair", "t.csv", "--json").exits(1);
    assertEquals("mismatch", onlyViolation(run).get("rule").getAsString());
  }

  @Test
  void aStoredTimetableIsFoundByName() throws Exception {
    shell.marey("solve", "pair", "-o", "p.marey").exits(0);
    shell.marey("check", "p.marey", "solved").exits(0).prints("180 s");
    shell.marey("check", "pair", "p.marey", "--dispatch", "fixed").exits(1);
    shell.marey("check", "p.marey", "Winter").complains(2, "Winter", "Solved");
  }

  private static JsonObject onlyViolation(Run run) throws Exception {
    JsonArray violations = run.json().getAsJsonArray("violations");
    assertEquals(1, violations.size(), violations.toString());
    return violations.get(0).getAsJsonObject();
  }
}
