package org.marey.io.published.single;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.marey.io.published.Plans.line;
import static org.marey.io.published.Plans.times;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Imported;
import org.marey.io.published.Stretch;
import org.marey.io.published.printed.PrintedTimetable;
import org.marey.model.SectionKind;

class SingleTrackTest {
  private static final String STOPPING = "0,10,25,35,45";

  @TempDir Path folder;

  @Test
  void aStationHasTwoTracksOnlyWhereTrainsMeet() throws Exception {
    Imported imported = read(STOPPING, "45,35,23,13,3", false, "all");
    assertEquals("0+1 0+1 0+2 0+1 0+1", tracks(imported));
    assertEquals("-ssss", sections(imported));
    assertEquals(0, imported.violations(), imported.report());
    assertEquals(
        "Ash 06:00, Birch 06:10, Cedar 06:22-06:25, Dale 06:35, Elm 06:45",
        times(imported).get("D6"));
    assertEquals(imported.report(), imported.plan().getNotes());
  }

  @Test
  void aPassWithoutATimeMovesToTheMeet() throws Exception {
    Imported imported = read(STOPPING, "41,|,|,|,9", false, "all");
    assertEquals("0+1 0+1 0+2 0+1 0+1", tracks(imported));
    assertEquals(0, imported.violations(), imported.report());
  }

  @Test
  void givenTracksAreTracksEachWay() throws Exception {
    Imported imported = read(STOPPING, "45,35,23,13,3", true, "all");
    assertEquals("1+0 1+0 1+0 1+0 1+0", tracks(imported));
    assertEquals("-ssss", sections(imported));
  }

  @Test
  void stretchesAddUpAndTheirEndsKeepTheirTracks() throws Exception {
    Imported imported = read(STOPPING, "45,35,23,13,3", false, "bir..Ash", "Cedar .. Elm");
    assertEquals("-s-ss", sections(imported));
    assertEquals("0+1 1+0 1+0 0+1 0+1", tracks(imported));
    assertTrue(imported.assumed().contains("Single track: Ash..Birch, Cedar..Elm."));
  }

  @Test
  void theReportListsWhatLooksSingleAndInferredTakesIt() throws Exception {
    Imported plain = read(STOPPING, "45,35,23,13,3", false);
    assertEquals("-----", sections(plain));
    assertTrue(plain.report().contains("meet only at stations: Ash..Elm."), plain.report());
    assertEquals("-ssss", sections(read(STOPPING, "45,35,23,13,3", false, "inferred")));
  }

  @Test
  void aMeetOnTheOpenLineIsNoSingleTrackAndAddsNoTrack() throws Exception {
    assertEquals("--sss", sections(read("0,10,20,30,40", "10,0,-10,-20,-30", false, "inferred")));
    Imported forced = read("0,10,20,30,40", "10,0,-10,-20,-30", false, "Ash..Cedar");
    assertEquals("0+1", tracks(forced).split(" ")[1]);
    assertTrue(forced.breaches().get(0).startsWith("Opposing trains"), forced.report());
  }

  @ParameterizedTest
  @CsvSource({
    "some,inferred",
    "Ash..,two stations",
    "Ash..Fir,no station",
    "Ash..ash,starts and ends"
  })
  void aWrongChoiceIsRefused(String choice, String message) {
    InputException refusal =
        assertThrows(InputException.class, () -> read(STOPPING, "45,35,23,13,3", false, choice));
    assertTrue(refusal.getMessage().contains(message), refusal.getMessage());
  }

  /** Trains each way every two hours, with these minutes at the stations from Ash to Elm. */
  private Imported read(String down, String up, boolean keepsTracks, String... choices)
      throws Exception {
    StringBuilder table = new StringBuilder("Train,Ash,Birch,Cedar,Dale,Elm\n");
    for (int hour = 6; hour < 23; hour += 2) {
      table.append(row("D", hour, down)).append(row("U", hour, up));
    }
    Path file = Files.writeString(folder.resolve("line.csv"), table);
    Imported read =
        PrintedTimetable.open(file).toPlan(List.of(), null, Stretch.WHOLE, Assumptions.DEFAULT);
    return new SingleTrack(List.of(choices), keepsTracks).apply(file, read, Assumptions.DEFAULT);
  }

  private static String row(String name, int hour, String minutes) {
    return Arrays.stream(minutes.split(","))
        .map(
            text ->
                text.equals("|") ? text : Clock.format(hour * 3600 + 60 * Integer.parseInt(text)))
        .collect(Collectors.joining(",", name + hour + ",", "\n"));
  }

  private static String tracks(Imported imported) {
    return line(imported).getStations().stream()
        .map(station -> station.getTracks() + "+" + station.getSharedTracks())
        .collect(Collectors.joining(" "));
  }

  private static String sections(Imported imported) {
    return line(imported).getStations().stream()
        .map(station -> station.getSection() == SectionKind.SINGLE ? "s" : "-")
        .collect(Collectors.joining());
  }
}
