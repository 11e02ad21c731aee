package org.marey.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The analyst's questions at the command line. */
class QuestionsTest extends UserTest {
  @Test
  void anInfeasiblePlanIsExplained() throws Exception {
    Plans.infeasible(folder.resolve("pinned"));
    shell
        .marey("solve", "pinned")
        .exits(1)
        .prints("slow and fast cannot both", "06:01:00 instead of 06:00:00");
    assertEquals(
        "infeasible", shell.marey("capacity", "pinned", "--json").exits(1).field("status"));
  }

  @Test
  void aDelayIsSplitIntoWaits() throws Exception {
    shell
        .marey("check", "pair", "--explain", "slow")
        .exits(0)
        .prints("slow is 3 min late", "behind fast: departure headway at Aarau");
  }

  @Test
  void aTakenSlotIsValidAndShowsInAComparison() throws Exception {
    shell
        .marey("insert", "pair", "--like", "fast", "--between", "7:00", "8:00", "-o", "more.marey")
        .exits(0)
        .prints("Leaves 07:00:00");
    assertEquals(
        Plans.PAIR_DELAY, shell.marey("check", "more.marey", "--json").exits(0).field("delay"));
    shell
        .marey("compare", "pair", "more.marey", "-o", "both.svg")
        .exits(0)
        .prints("Trains added", "Extra");
    assertEquals(2, Files.readString(folder.resolve("both.svg")).split("pair, solved").length);
  }

  @Test
  void aKeptVariantKeepsItsRequestsThroughAnEditOfTheTables() throws Exception {
    shell.marey("solve", "pair", "--keep", "Base", "-o", "kept").exits(0);
    Path trains = folder.resolve("kept/trains.csv");
    Files.writeString(trains, Files.readString(trains).replace("06:00:00", "06:30:00"));
    shell.marey("solve", "kept", "-o", "kept").exits(0);
    assertEquals(
        Plans.PAIR_DELAY, shell.marey("compare", "kept", "--json").exits(0).field("delay_before"));
    shell.marey("solve", "kept", "--keep", "Base", "-o", "kept").complains(2, "another name");
  }

  @Test
  void withoutASlotNothingIsWritten() throws Exception {
    shell
        .marey("insert", "pair", "--like", "fast", "--between", "6:02", "6:02:30", "-o", "no.marey")
        .exits(1)
        .prints("No slot", "Trains that block it");
    assertFalse(Files.exists(folder.resolve("no.marey")));
  }

  @Test
  void badArgumentsAreNamed() throws Exception {
    shell
        .marey("insert", "pair", "--like", "x", "--between", "7:00", "8:00")
        .complains(2, "no train \"x\"");
    shell.marey("capacity", "pair", "--between", "8:00", "7:00").complains(2, "is empty");
    shell.marey("simulate", "pair", "--train", "slow", "--delay", "5:00").complains(2, "5min");
    shell
        .marey("compare", "pair", Checkout.ROOT.resolve("examples/coast-line.marey"))
        .complains(2, "different lines");
  }
}
