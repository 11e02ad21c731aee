package org.marey.cli.timetable;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.marey.base.Clock;
import org.marey.base.text.Wording;
import org.marey.cli.support.TextTable;
import org.marey.solver.CorridorResult;
import org.marey.solver.Result;
import org.marey.solver.Status;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Overtake;
import org.marey.solver.snapshot.Schedule;

/** What {@code solve} tells a person. */
final class SolveSummary {
  private static final int MOST_OVERTAKES = 12;
  private static final int MOST_TRAINS = 5;

  private record Passing(Schedule schedule, Overtake overtake) {
    int time() {
      return schedule.departure(overtake.overtaker(), overtake.station());
    }
  }

  private record LateTrain(Corridor corridor, String name, int delay) {}

  private final Result result;
  private final PrintWriter out;

  SolveSummary(Result result, PrintWriter out) {
    this.result = result;
    this.out = out;
  }

  void print(boolean interrupted) {
    out.println("Status  " + result.status().id() + ": " + meaning(interrupted));
    if (result.status().hasTimetable()) {
      out.println("Delay   " + delay(result.delay().getAsLong()));
      out.printf(Locale.ROOT, "Gap     %.1f %% (bound %d s)%n", 100 * result.gap(), result.bound());
    }
    int trains = result.corridors().stream().mapToInt(r -> r.corridor().trains().size()).sum();
    out.printf(
        Locale.ROOT,
        "Engine  %s: %s in %.2f s, %s%n",
        result.options().engine().id(),
        Wording.count(trains, "train"),
        result.seconds(),
        Wording.count(result.nodes(), "node"));
    if (result.status().hasTimetable()) {
      printOvertakes();
      printLateTrains();
    }
  }

  static String delay(long seconds) {
    return seconds + " s" + (seconds < 60 ? "" : " (" + Clock.formatDuration(seconds) + ")");
  }

  private String meaning(boolean interrupted) {
    String end = interrupted ? "before the stop" : "within the time limit";
    return switch (result.status()) {
      case OPTIMAL -> "no valid timetable has less delay";
      case OPTIMAL_UNDER_RULES -> "the best that the chosen rules allow";
      case FEASIBLE -> "the best found " + end + ", not proven";
      case INFEASIBLE -> "there is no timetable for " + firstInfeasible().title();
      case UNKNOWN ->
          "no timetable was found "
              + end
              + (result.options().rules().isEmpty() ? "" : " under the chosen rules");
    };
  }

  private Corridor firstInfeasible() {
    return result.corridors().stream()
        .filter(corridor -> corridor.status() == Status.INFEASIBLE)
        .map(CorridorResult::corridor)
        .findFirst()
        .orElseThrow();
  }

  private void printOvertakes() {
    List<Passing> passings = new ArrayList<>();
    for (Schedule schedule : result.schedules()) {
      Overtake.in(schedule).forEach(overtake -> passings.add(new Passing(schedule, overtake)));
    }
    out.println();
    if (passings.isEmpty()) {
      out.println("No train overtakes another.");
      return;
    }
    passings.sort(Comparator.comparingInt(Passing::time));
    TextTable table = new TextTable("Time", "Train", "overtakes", "at", "Line");
    for (Passing passing : passings.subList(0, Math.min(MOST_OVERTAKES, passings.size()))) {
      Corridor corridor = passing.schedule().corridor();
      table.row(
          Clock.format(passing.time()),
          corridor.train(passing.overtake().overtaker()).name(),
          corridor.train(passing.overtake().overtaken()).name(),
          corridor.station(passing.overtake().station()).name(),
          corridor.title());
    }
    out.println(Wording.count(passings.size(), "overtake"));
    table.print(out);
    if (passings.size() > MOST_OVERTAKES) {
      out.println("  ... and " + (passings.size() - MOST_OVERTAKES) + " more");
    }
  }

  private void printLateTrains() {
    List<LateTrain> late = new ArrayList<>();
    for (Schedule schedule : result.schedules()) {
      Corridor corridor = schedule.corridor();
      for (int train = 0; train < corridor.trains().size(); train++) {
        if (schedule.delay(train) > 0) {
          late.add(new LateTrain(corridor, corridor.train(train).name(), schedule.delay(train)));
        }
      }
    }
    if (late.isEmpty()) {
      out.println("No train is delayed.");
      return;
    }
    TextTable table = new TextTable("Train", "Delay", "Line").alignRight(1);
    late.stream()
        .sorted(Comparator.comparingInt(LateTrain::delay).reversed())
        .limit(MOST_TRAINS)
        .forEach(t -> table.row(t.name(), Clock.formatDuration(t.delay()), t.corridor().title()));
    out.println();
    out.println("Most delayed, of " + Wording.count(late.size(), "delayed train"));
    table.print(out);
  }
}
