package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.marey.base.text.Wording;
import org.marey.io.published.Assumptions;

/** Gives each train, taken alone, the times that its source leaves out or rounds away. */
final class TimeEstimates {
  static final int MINUTE = 60;

  private TimeEstimates() {}

  /** Whether every published time is a whole minute. */
  static boolean areRounded(List<Working> workings) {
    return workings.stream()
        .flatMap(working -> working.halts().stream())
        .filter(Halt::isTimed)
        .allMatch(halt -> halt.arrival() % MINUTE == 0 && halt.departure() % MINUTE == 0);
  }

  static void fill(
      List<EstimatedRun> runs,
      NumberedRailway rails,
      boolean rounded,
      Assumptions assumptions,
      ImportNotes report) {
    double[] shares = shares(runs, rails.sections());
    Set<String> spread = new LinkedHashSet<>();
    int passes = 0;
    int stops = 0;
    for (EstimatedRun run : runs) {
      if (rounded && spreadWithinMinutes(run)) {
        spread.add(run.name);
      }
      for (int call = 0; call < run.calls() - 1; call = run.nextTimed(call)) {
        interpolate(run, call, run.nextTimed(call), shares);
      }
      for (int call = 0; call < run.calls(); call++) {
        passes += !run.timed[call] && !run.stops[call] ? 1 : 0;
        stops += !run.timed[call] && run.stops[call] ? 1 : 0;
        addDwell(run, call, assumptions.dwell());
      }
    }
    if (passes > 0) {
      report.assume(
          "A train passes each station that it skips; the time of a pass is estimated ("
              + passes
              + " of them).");
    }
    if (stops > 0) {
      report.assume("Times are estimated for " + Wording.count(stops, "stop") + " without any.");
    }
    report.assume("Stops that are published in the same minute are spread over it, for", spread);
  }

  /** How long each section is beside the others: by the trains timed over it, else by its km. */
  private static double[] shares(List<EstimatedRun> runs, List<NumberedRailway.Span> spans) {
    int sections = spans.size();
    double[] seconds = new double[sections];
    int[] trains = new int[sections];
    for (EstimatedRun run : runs) {
      for (int call = 1; call < run.calls(); call++) {
        if (run.timed[call - 1] && run.timed[call]) {
          int section = run.section[call];
          seconds[section] += Math.max(1, run.runningTime(call));
          trains[section]++;
        }
      }
    }
    boolean measured = spans.stream().noneMatch(span -> Double.isNaN(span.km()));
    double[] shares = new double[sections];
    double timedSeconds = 0;
    double timedLength = 0;
    List<Integer> untimed = new ArrayList<>();
    for (int section = 0; section < sections; section++) {
      double length = measured ? Math.max(0.01, spans.get(section).km()) : 1;
      if (trains[section] == 0) {
        shares[section] = length;
        untimed.add(section);
      } else {
        shares[section] = seconds[section] / trains[section];
        timedSeconds += shares[section];
        timedLength += length;
      }
    }
    for (int section : untimed) {
      shares[section] *= timedLength == 0 ? 1 : timedSeconds / timedLength;
    }
    return shares;
  }

  /** Rounding can put several stations into one minute, as if the train took no time. */
  private static boolean spreadWithinMinutes(EstimatedRun run) {
    int[] published = Arrays.copyOf(run.departure, run.calls());
    boolean spread = false;
    int call = 0;
    while (call < run.calls() - 1) {
      List<Integer> sameMinute = new ArrayList<>();
      int end = call;
      while (end < run.calls() - 1 && run.arrival[run.nextTimed(end)] == published[call]) {
        end = run.nextTimed(end);
        sameMinute.add(end);
      }
      for (int place = 0; place < sameMinute.size(); place++) {
        int moved = sameMinute.get(place);
        run.arrival[moved] += (place + 1) * MINUTE / (sameMinute.size() + 1);
        run.departure[moved] = Math.max(run.departure[moved], run.arrival[moved]);
        spread = true;
      }
      call = sameMinute.isEmpty() ? run.nextTimed(call) : end;
    }
    return spread;
  }

  private static void interpolate(EstimatedRun run, int from, int to, double[] shares) {
    double whole = 0;
    for (int call = from + 1; call <= to; call++) {
      whole += shares[run.section[call]];
    }
    double covered = 0;
    int span = run.arrival[to] - run.departure[from];
    for (int call = from + 1; call < to; call++) {
      covered += shares[run.section[call]];
      run.arrival[call] = run.departure[from] + (int) Math.round(span * covered / whole);
      run.departure[call] = run.arrival[call];
    }
  }

  /** A single time is the departure, except at the last station. */
  private static void addDwell(EstimatedRun run, int call, int dwell) {
    if (!run.stops[call] || run.dwell(call) > 0) {
      return;
    }
    if (call == run.calls() - 1) {
      run.departure[call] += dwell;
    } else {
      run.arrival[call] -= call == 0 ? dwell : Math.min(dwell, run.runningTime(call) / 2);
    }
  }
}
