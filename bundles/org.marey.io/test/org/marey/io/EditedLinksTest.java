package org.marey.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.base.InputException;
import org.marey.model.Plan;
import org.marey.model.TrainLink;

/** Repeated links and strict series stand in two tables, and either may be edited. */
class EditedLinksTest {
  private final List<String> warnings = new ArrayList<>();
  @TempDir Path temp;
  private Path folder;

  @BeforeEach
  void copyTheStoredTables() throws IOException {
    folder = Fixtures.copy(Fixtures.FORMAT_2.resolve("tables"), temp);
  }

  @Test
  void anEditedRepeatedLinkReachesAllItsTrains() throws Exception {
    edit("marey-links.csv", "60", "75");
    assertEquals(
        List.of("turn S-01 U-01 75 null", "turn S-05 U-03 75 null"), links(read(), "turn"));
    assertEquals(List.of(), warnings);
  }

  @Test
  void anEditedSeriesAndAnEditedSingleLinkBothCount() throws Exception {
    edit("marey-exceptions.csv", "3,yes", "3,no");
    edit("links.csv", "90,900", "95,900");
    Plan plan = read();
    assertEquals(List.of("connection S-02 T 95 900"), links(plan, "connection"));
    assertEquals(3, links(plan, "turn").size());
    assertTrue(Fixtures.links(plan).contains("interval S-02 S-03 1770 1830"));
  }

  @Test
  void anEditedRowOfARepeatedLinkLeavesSingleLinks() throws Exception {
    edit("links.csv", "U-03,,60", "U-03,,75");
    Plan plan = read();
    assertEquals(List.of("turn S-01 U-01 60 null", "turn S-05 U-03 75 null"), links(plan, "turn"));
    assertTrue(plan.getLinks().stream().noneMatch(TrainLink::isRepeated));
    assertTrue(plan.getLines().get(0).getSeries().get(0).isStrict());
    assertEquals(
        List.of(
            folder.resolve("links.csv")
                + ": the turn from S-05 to U-03 was changed or is missing, so that link is no longer repeated; the rows hold as they stand"),
        warnings);
  }

  @Test
  void aDeletedRowEndsAStrictSeriesAndKeepsTheOtherRows() throws Exception {
    edit("links.csv", "interval,Main,S-02,,Main,S-04,,3570,3630,yes\n", "");
    Plan plan = read();
    assertFalse(plan.getLines().get(0).getSeries().get(0).isStrict());
    assertEquals(
        List.of(
            "interval S-04 U-03 -60 null",
            "interval S-01 S-02 1770 1830",
            "interval S-04 S-05 1770 1830"),
        links(plan, "interval"));
    assertEquals(1, warnings.size());
  }

  @Test
  void aTrainThatLeavesItsSeriesKeepsItsLinks() throws Exception {
    edit("trains.csv", "Hill,U-03,,Top,50,60,0,0,,,,,,,,,\n", "");
    assertEquals(
        Set.copyOf(Fixtures.links(Fixtures.network())), Set.copyOf(Fixtures.links(read())));
  }

  @Test
  void withoutTheTableOfRepeatedLinksTheRowsHold() throws Exception {
    Files.delete(folder.resolve("marey-links.csv"));
    assertEquals(Fixtures.links(Fixtures.network()), Fixtures.links(read()));
  }

  @Test
  void editsToBothSidesMustAgree() throws Exception {
    edit("marey-links.csv", "60", "75");
    edit("links.csv", "U-01,,60", "U-01,,75");
    Fixtures.assertRefused(
        folder,
        "links.csv: this table disagrees with marey-links about the turn from S-05 to U-03, and both sides were edited");
    edit("links.csv", "U-03,,60", "U-03,,75");
    assertTrue(read().getLinks().get(1).isRepeated());
  }

  @Test
  void aFaultOfARepeatedLinkIsOnItsRow() throws Exception {
    edit("marey-links.csv", "U,1", "U,4");
    assertEquals(
        List.of(
            "marey-links.csv, row 2: series S: unknown train: series U has the numbers 1 to 3, not 4"),
        Fixtures.refusal(folder));
  }

  private void edit(String table, String before, String after) throws IOException {
    Fixtures.replace(folder.resolve(table), before, after);
  }

  private Plan read() throws InputException {
    return PlanFiles.read(folder, warnings::add);
  }

  private static List<String> links(Plan plan, String kind) {
    return Fixtures.links(plan).stream().filter(link -> link.startsWith(kind)).toList();
  }
}
