package org.marey.diagram.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.marey.base.Clock;
import org.marey.solver.check.Checker;
import org.marey.solver.check.Violation;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.Overtake;
import org.marey.solver.snapshot.Schedule;
import org.marey.solver.snapshot.Section;

/** Finds the overtakes, crossings and conflicts of one schedule, and where they lie. */
final class MarkFinder {
  private record Stay(TrainPath path, int call, int station) {
    int arrival() {
      return path.arrival(call);
    }

    int departure() {
      return path.departure(call);
    }
  }

  private final Schedule schedule;
  private final Network network;
  private final List<TrainPath> paths;

  /** The paths are those of the schedule's trains, by their index. */
  MarkFinder(Schedule schedule, List<TrainPath> paths) {
    this.schedule = schedule;
    this.paths = paths;
    network = schedule.network();
  }

  /** Where nobody has dealt tracks yet, their lack is no conflict. */
  List<Mark> find(boolean withTracks) {
    List<Mark> found = new ArrayList<>();
    Overtake.in(schedule).forEach(overtake -> found.add(mark(overtake)));
    if (network.sections().stream().anyMatch(Section::single)) {
      addCrossings(found);
    }
    (withTracks ? Checker.check(schedule) : Checker.checkTimes(schedule, Checker.MOST_VIOLATIONS))
        .forEach(violation -> found.add(mark(violation)));
    return found;
  }

  private void addCrossings(List<Mark> found) {
    List<Stay> stays = new ArrayList<>();
    for (TrainPath path : paths) {
      for (int call = 0; call < path.calls(); call++) {
        if (path.position(call) >= 0) {
          stays.add(new Stay(path, call, call(path, call).station()));
        }
      }
    }
    stays.sort(Comparator.comparingInt(Stay::station).thenComparingInt(Stay::arrival));
    List<Stay> present = new ArrayList<>();
    for (Stay stay : stays) {
      present.removeIf(
          other -> other.station != stay.station || other.departure() < stay.arrival());
      for (Stay other : present) {
        if (waitsFor(other, stay) && network.areStrangers(other.path.index(), stay.path.index())) {
          found.add(meeting(Mark.Kind.CROSSING, other.path, " crosses ", stay.path, stay.call));
        }
      }
      present.add(stay);
    }
  }

  /** Whether one is to leave over the single track that the other comes from. */
  private boolean waitsFor(Stay waiting, Stay coming) {
    int section = call(coming.path, coming.call).section();
    return section != NetworkCall.NO_SECTION
        && network.section(section).single()
        && waiting.call + 1 < waiting.path.calls()
        && call(waiting.path, waiting.call + 1).section() == section;
  }

  private Mark mark(Overtake overtake) {
    TrainPath slow = paths.get(overtake.overtaken());
    TrainPath fast = paths.get(overtake.overtaker());
    int call =
        callAt(fast, overtake.station(), slow.departure(callAt(slow, overtake.station(), 0)));
    return meeting(Mark.Kind.OVERTAKE, slow, " overtakes ", fast, call);
  }

  private static Mark meeting(
      Mark.Kind kind, TrainPath first, String verb, TrainPath second, int call) {
    boolean crossing = kind == Mark.Kind.CROSSING;
    return new Mark(
        kind,
        crossing
            ? second.arrival(call)
            : (second.arrival(call) + (double) second.departure(call)) / 2,
        call,
        second.place(call),
        List.of(first, second),
        second.name()
            + verb
            + first.name()
            + " at "
            + second.station(call).name()
            + " at "
            + Clock.formatShort(crossing ? second.arrival(call) : second.departure(call)));
  }

  private Mark mark(Violation violation) {
    List<TrainPath> trains = violation.trains().stream().map(paths::get).toList();
    TrainPath train = trains.get(trains.size() - 1);
    int call = callAt(train, violation.station(), violation.time());
    boolean onSection =
        switch (violation.kind()) {
          case OPEN_LINE, RUNNING_TIME, SINGLE_TRACK, BLOCK -> call > 0;
          default -> false;
        };
    if (!onSection) {
      return new Mark(
          Mark.Kind.STATION_CONFLICT,
          violation.time(),
          call,
          train.place(call),
          trains,
          violation.message());
    }
    double share = trains.size() == 1 ? 0.5 : crossing(trains.get(0), train, call);
    double left = train.departure(call - 1);
    double before = train.runsOnRoute(call) ? train.place(call - 1) : Double.NaN;
    return new Mark(
        Mark.Kind.OPEN_LINE_CONFLICT,
        left + share * (train.arrival(call) - left),
        call,
        before + share * (train.place(call) - before),
        trains,
        violation.message());
  }

  /** How far into the second train's run the paths cross; just inside it if they do not. */
  private double crossing(TrainPath first, TrainPath second, int call) {
    int entry = second.departure(call - 1);
    for (int other = 1; other < first.calls(); other++) {
      if (call(first, other).section() == call(second, call).section()) {
        boolean sameWay = call(first, other).station() == call(second, call).station();
        double atEntry = entry - (sameWay ? first.departure(other - 1) : first.arrival(other));
        double atExit =
            second.arrival(call) - (sameWay ? first.arrival(other) : first.departure(other - 1));
        if (atEntry * atExit < 0) {
          return atEntry / (atEntry - atExit);
        }
      }
    }
    return 0.15;
  }

  /** Of a train's calls at a station, the nearest in time. */
  private int callAt(TrainPath path, int station, int time) {
    int nearest = 0;
    long least = Long.MAX_VALUE;
    for (int call = 0; call < path.calls(); call++) {
      if (call(path, call).station() == station) {
        int from = call == 0 ? path.arrival(0) : path.departure(call - 1);
        long away = Math.max((long) from - time, (long) time - path.departure(call));
        nearest = away < least ? call : nearest;
        least = Math.min(least, away);
      }
    }
    return nearest;
  }

  private NetworkCall call(TrainPath path, int call) {
    return network.train(path.index()).call(call);
  }
}
