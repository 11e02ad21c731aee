package org.marey.io.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.base.InputException;
import org.marey.io.published.gtfs.Feed;
import org.marey.io.published.gtfs.FeedChoices;
import org.marey.io.published.gtfs.FeedProgress;
import org.marey.io.published.printed.Orientation;
import org.marey.io.published.printed.PrintedTimetable;
import org.marey.model.validation.PlanValidator;

/** A damaged file gives a valid plan, or an error that names the file. */
class FuzzTest {
  private static final int ROUNDS = 300;
  private static final List<String> ODD =
      List.of(
          "",
          "0",
          "1",
          "-1",
          "\"",
          "|",
          "NaN",
          "1e99",
          "99999999999",
          "999:59:59",
          "-0:10",
          "0:00",
          "6:05/6:01",
          "(6:30)",
          "12.30",
          "arr",
          "km",
          "Line",
          "Station",
          "Direction",
          "up",
          "PM",
          "S1",
          "S5",
          "L101",
          "Fenwick",
          "99991231",
          "00000101",
          "=1+1",
          "北京",
          "\u00a0",
          "\t",
          "\0");

  private interface Reading {
    Imported read(Random random) throws InputException;
  }

  @TempDir Path folder;

  @Test
  void feeds() throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> example = Files.list(Plans.EXAMPLES.resolve("lakeside-gtfs"))) {
      for (Path file : example.sorted().toList()) {
        files.add(Files.copy(file, folder.resolve(file.getFileName())));
      }
    }
    files.add(
        write(
            "frequencies.txt",
            "trip_id,start_time,end_time,headway_secs\nL117,11:00:00,13:00:00,3600"));
    files.add(write("calendar_dates.txt", "service_id,date,exception_type\ndaily,20300107,2"));
    fuzz(
        files,
        random -> {
          Feed feed = Feed.open(folder, FeedProgress.NONE);
          return feed.read(feed.routes(), null, FeedProgress.NONE)
              .toPlan(
                  stretch(random),
                  Assumptions.DEFAULT,
                  new FeedChoices(random.nextBoolean(), null, FeedChoices.Turns.PAIR));
        });
  }

  @Test
  void printedTimetables() throws IOException {
    Path file = Files.copy(Plans.EXAMPLES.resolve("lakeside-printed.csv"), folder.resolve("t.csv"));
    fuzz(
        List.of(file),
        random ->
            PrintedTimetable.open(file)
                .toPlan(
                    List.of(),
                    random.nextInt(8) == 0 ? Orientation.DOWN : null,
                    stretch(random),
                    Assumptions.DEFAULT));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Stretch stretch(Random random) {
    return random.nextBoolean() ? Stretch.WHOLE : new Stretch("Saltmarsh", "Mill");
  }

  private void fuzz(List<Path> files, Reading reading) throws IOException {
    int refusals = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed * 7919L);
      Path file = files.get(random.nextInt(files.size()));
      String clean = Files.readString(file);
      List<String> rows = new ArrayList<>(clean.lines().toList());
      for (int edits = 1 + random.nextInt(4); edits > 0 && !rows.isEmpty(); edits--) {
        damage(rows, random);
      }
      Files.write(file, rows);
      try {
        assertEquals(List.of(), PlanValidator.errors(reading.read(random).plan()), "seed " + seed);
      } catch (InputException refusal) {
        refusals++;
        for (String problem : refusal.problems()) {
          assertTrue(problem.startsWith(folder.toString()), problem);
        }
      } catch (RuntimeException crash) {
        throw new AssertionError("seed " + seed + ": " + crash, crash);
      }
      Files.writeString(file, clean);
    }
    assertTrue(refusals > ROUNDS / 10 && refusals < ROUNDS * 0.95, refusals + " refusals");
  }

  private static void damage(List<String> rows, Random random) {
    int row = random.nextInt(rows.size());
    int other = random.nextInt(rows.size());
    switch (random.nextInt(10)) {
      case 0 -> rows.remove(row);
      case 1 -> rows.add(other, rows.get(row));
      case 2 -> Collections.swap(rows, row, other);
      case 3 -> rows.subList(Math.min(row, other), Math.max(row, other)).clear();
      case 4 ->
          rows.set(row, rows.get(row).substring(0, random.nextInt(rows.get(row).length() + 1)));
      default -> {
        String[] cells = rows.get(row).split(",", -1);
        cells[random.nextInt(random.nextBoolean() ? cells.length : Math.min(3, cells.length))] =
            ODD.get(random.nextInt(ODD.size()));
        rows.set(row, String.join(",", cells));
      }
    }
  }
}
