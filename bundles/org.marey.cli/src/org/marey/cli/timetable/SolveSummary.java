package org.marey.cli.timetable;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.marey.analysis.changes.Meeting;
import org.marey.base.Clock;
import org.marey.base.text.Wording;
import org.marey.cli.support.TextTable;
import org.marey.planning.times.DelayWords;
import org.marey.solver.PartResult;
import org.marey.solver.Result;
import org.marey.solver.Status;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/** Words the result of {@code solve} for a person. */
final class SolveSummary {
  private static final int MOST_MEETINGS = 12;
  private static final int MOST_TRAINS = 5;

  private record LateTrain(String line, String name, int delay) {}

  private final Result result;
  private final PrintWriter out;

  SolveSummary(Result result, PrintWriter out) {
    this.result = result;
    this.out = out;
  }

  void print(boolean interrupted) {
    out.println("Status  " + result.status().id() + ": " + meaning(interrupted));
    if (result.status().hasTimetable()) {
      boolean weighted =
          result.parts().stream().map(PartResult::network).anyMatch(DelayWords::isWeighted);
      out.println("Delay   " + delay(result.delay().getAsLong()) + (weighted ? ", weighted" : ""));
      out.printf(Locale.ROOT, "Gap     %.1f %% (bound %d s)%n", 100 * result.gap(), result.bound());
    }
    Vehicles vehicles = Vehicles.of(result);
    out.printf(
        Locale.ROOT,
        "Engine  %s: %s in %.2f s, %s%n",
        result.options().engine().id(),
        Wording.count(vehicles.trains(), "train"),
        result.seconds(),
        Wording.count(result.nodes(), "node"));
    if (vehicles.turns() > 0) {
      out.println(
          "Turns   "
              + Wording.count(vehicles.turns(), "turn")
              + ", so the trains need "
              + Wording.count(vehicles.needed(), "vehicle"));
    }
    if (result.status().hasTimetable()) {
      printMeetings();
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

  private Network firstInfeasible() {
    return result.parts().stream()
        .filter(part -> part.status() == Status.INFEASIBLE)
        .map(PartResult::network)
        .findFirst()
        .orElseThrow();
  }

  private void printMeetings() {
    List<Meeting> overtakes = new ArrayList<>();
    List<Meeting> crossings = new ArrayList<>();
    for (Schedule schedule : result.schedules()) {
      overtakes.addAll(Meeting.overtakes(schedule));
      crossings.addAll(Meeting.crossings(schedule));
    }
    if (!crossings.isEmpty()) {
      out.println();
      print(crossings, "crossing", "crosses");
    }
    out.println();
    if (overtakes.isEmpty()) {
      out.println("No train overtakes another.");
    } else {
      print(overtakes, "overtake", "overtakes");
    }
  }

  private void print(List<Meeting> meetings, String noun, String verb) {
    meetings.sort(Comparator.comparingInt(Meeting::time));
    TextTable table = new TextTable("Time", "Train", verb, "at", "Line");
    for (Meeting meeting : meetings.subList(0, Math.min(MOST_MEETINGS, meetings.size()))) {
      table.row(
          Clock.format(meeting.time()),
          meeting.train().train(),
          meeting.other().train(),
          meeting.station(),
          meeting.where());
    }
    out.println(Wording.count(meetings.size(), noun));
    table.print(out);
    if (meetings.size() > MOST_MEETINGS) {
      out.println("  ... and " + (meetings.size() - MOST_MEETINGS) + " more");
    }
  }

  private void printLateTrains() {
    List<LateTrain> late = new ArrayList<>();
    for (Schedule schedule : result.schedules()) {
      Network network = schedule.network();
      for (int index = 0; index < network.trains().size(); index++) {
        NetworkTrain train = network.train(index);
        int delay = lateness(schedule, index);
        if (delay > 0) {
          String line = network.corridor().isPresent() ? network.title() : train.line();
          late.add(new LateTrain(line, train.name(), delay));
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
        .forEach(t -> table.row(t.name(), Clock.formatDuration(t.delay()), t.line()));
    out.println();
    out.println("Most delayed, of " + Wording.count(late.size(), "delayed train"));
    table.print(out);
  }

  /** Of the latest among its departures that count: the last, and those with a stop weight. */
  private static int lateness(Schedule schedule, int index) {
    NetworkTrain train = schedule.network().train(index);
    int[] alone = train.departuresAlone();
    int most = 0;
    for (int call = 0; call < alone.length; call++) {
      if (train.weightOf(call) > 0) {
        most = Math.max(most, schedule.departureOfCall(index, call) - alone[call]);
      }
    }
    return most;
  }
}
