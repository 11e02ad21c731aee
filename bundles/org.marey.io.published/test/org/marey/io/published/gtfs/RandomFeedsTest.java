package org.marey.io.published.gtfs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marey.base.Clock;
import org.marey.io.published.Assumptions;
import org.marey.io.published.Stretch;
import org.marey.model.Plan;
import org.marey.model.StationTime;
import org.marey.model.TrainRun;
import org.marey.planning.Snapshots;
import org.marey.planning.TimetableFit;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;

/** However trains crowd each other, each keeps its published minutes and its own limits. */
class RandomFeedsTest {
  private static final Set<Violation.Kind> OWN =
      Set.of(Violation.Kind.RUNNING_TIME, Violation.Kind.DWELL, Violation.Kind.WINDOW);

  @TempDir Path folder;

  @Test
  void publishedTimesAreKeptAndAllowed() throws Exception {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      SmallFeed feed =
          new SmallFeed(folder).shrink().trip("all", "A 1:00, B 1:05, C 1:10, D 1:15, E 1:20");
      Map<List<String>, Integer> published = new HashMap<>();
      for (int trip = 0; trip < 8; trip++) {
        feed.trip("T" + trip, calls("T" + trip, random, published));
      }
      Assumptions assumptions =
          new Assumptions(
              1, seed % 3 == 0 ? 200 : null, seed % 2 * 30, 600, 5, 50, Assumptions.Windows.STOPS);
      Plan plan = feed.read(Stretch.WHOLE, assumptions).plan();
      if (plan.getNotes().contains("are one train on the common stretch")) {
        continue;
      }
      for (TrainRun run : plan.getTimetables().get(0).getRuns()) {
        for (StationTime time : run.getTimes()) {
          Integer minute = published.remove(List.of(run.getTrain(), time.getStation()));
          assertTrue(minute == null || minute == time.getDeparture() / 60, "seed " + seed);
        }
      }
      assertEquals(Map.of(), published);
      assertEquals(
          List.of(),
          TimetableFit.of(plan.getTimetables().get(0), Snapshots.of(plan)).schedules().stream()
              .flatMap(schedule -> Checker.check(schedule).stream())
              .filter(violation -> OWN.contains(violation.kind()))
              .toList(),
          "seed " + seed);
    }
  }

  /** Notes the minute of each departure but the last. */
  private static String calls(String trip, Random random, Map<List<String>, Integer> published) {
    List<String> calls = new ArrayList<>();
    int first = random.nextInt(2);
    int last = 3 + random.nextInt(2);
    boolean back = random.nextInt(4) == 0;
    int minute = random.nextInt(30);
    for (int place = first; place <= last; place++) {
      String stop = Character.toString(back ? 'E' - place : 'A' + place);
      int kind = place == first || place == last ? 2 : random.nextInt(4);
      int arrival = minute;
      minute += kind == 3 ? random.nextInt(5) : 0;
      if (kind == 1) {
        calls.add(stop);
      } else if (kind > 1) {
        calls.add(stop + " " + Clock.format(arrival * 60) + "-" + Clock.format(minute * 60));
        if (place < last) {
          published.put(List.of(trip, stop), minute);
        }
      }
      minute += random.nextInt(8);
    }
    return String.join(", ", calls);
  }
}
