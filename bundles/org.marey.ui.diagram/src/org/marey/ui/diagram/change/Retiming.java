package org.marey.ui.diagram.change;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Platform;
import org.marey.base.Clock;
import org.marey.diagram.traffic.TrainPath;
import org.marey.model.Series;
import org.marey.model.Station;
import org.marey.model.TrainCall;
import org.marey.model.trains.PlannedCall;
import org.marey.model.trains.PlannedTrain;
import org.marey.planning.Timetables;
import org.marey.planning.edits.TimetableEdits;
import org.marey.planning.edits.TrainEdits;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.PlanCommand;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.Shown;
import org.marey.ui.document.TrainRef;
import org.marey.ui.solve.SolveSettings;

/**
 * Moves trains, or changes one dwell or running time so that the later times follow. In a named
 * timetable it changes that timetable's times; in the trains as requested, the request.
 */
public final class Retiming {
  private final PlanDocument document;
  private final List<TrainPath> paths;
  private final Grip grip;
  private final int seconds;
  private final boolean request;
  private final boolean solvesAgain;
  private final Map<Schedule, Schedule> results = new IdentityHashMap<>();

  private Retiming(
      PlanDocument document, List<TrainPath> paths, Grip grip, int wanted, boolean solving) {
    this.document = document;
    this.paths = paths;
    this.grip = grip;
    request = document.shown().source() == Shown.Source.REQUESTED;
    solvesAgain = !request && grip.equals(Grip.TRAIN) && solving;
    // No duration gets negative, and no train is asked to leave before midnight.
    int room = paths.stream().mapToInt(grip::value).min().orElseThrow();
    seconds = grip.sign() * Math.max(grip.sign() * wanted, -Math.max(0, room));
    for (TrainPath path : paths) {
      results.computeIfAbsent(path.schedule(), request ? this::requested : this::retimed);
    }
  }

  /**
   * Moves the grip of each path so many seconds to the right.
   *
   * @param paths of the schedules on show, the one that is held first
   * @param remark to add to the words; may be null
   */
  public static Proposal propose(
      PlanDocument document, List<TrainPath> paths, Grip grip, int seconds, String remark) {
    if (document.shown().source() == Shown.Source.SOLVING) {
      return Proposal.refused(
          "This is the solver's best so far", "Stop the solve, or let it finish, to move trains.");
    }
    Retiming retiming =
        new Retiming(
            document,
            paths,
            grip,
            seconds,
            Platform.isRunning() && SolveSettings.isSolvingAfterEachEdit());
    return new Proposal(
        List.copyOf(retiming.results.values()),
        paths.stream().map(TrainPath::name).collect(Collectors.toSet()),
        retiming.words(remark),
        new PlanCommand(retiming.label(), retiming::apply));
  }

  private Schedule retimed(Schedule schedule) {
    Schedule.Builder times = schedule.toBuilder();
    for (TrainPath path : paths) {
      for (int call = 0; path.schedule() == schedule && call < path.calls(); call++) {
        times.times(
            path.index(),
            path.station(call),
            path.arrival(call) + (grip.movesArrival(call) ? seconds : 0),
            path.departure(call) + (grip.movesDeparture(call) ? seconds : 0));
      }
    }
    return Schedules.withTrains(times.build(), trains(schedule));
  }

  private Schedule requested(Schedule schedule) {
    return Schedule.alone(schedule.corridor().withTrains(trains(schedule)));
  }

  private List<CorridorTrain> trains(Schedule schedule) {
    List<CorridorTrain> trains = new ArrayList<>(schedule.corridor().trains());
    for (TrainPath path : paths) {
      if (path.schedule() == schedule) {
        List<Call> calls =
            IntStream.range(0, path.calls()).mapToObj(call -> limits(path, call)).toList();
        trains.set(path.index(), trains.get(path.index()).withCalls(calls));
      }
    }
    return trains;
  }

  /** What the plan will allow at the call. */
  private Call limits(TrainPath path, int call) {
    Call old = path.limits(call);
    int earliest = old.earliestDeparture();
    int latest = old.latestDeparture();
    if (grip.movesDeparture(call)
        && (request || solvesAgain || path.isPinned(call) && isPinned(path))) {
      earliest += call == 0 || earliest > 0 ? seconds : 0;
      latest += old.hasLatest() ? seconds : 0;
    }
    int value = value(path);
    boolean held = request && call == grip.call();
    boolean run = held && grip.kind() == Grip.Kind.RUN;
    boolean dwell = held && grip.kind() == Grip.Kind.DWELL;
    return new Call(
        run ? value : old.minRun(),
        run ? Math.max(value, old.maxRun()) : old.maxRun(),
        dwell ? value : old.minDwell(),
        dwell ? Math.max(value, old.maxDwell()) : old.maxDwell(),
        earliest,
        latest);
  }

  private void apply() {
    for (TrainPath path : seconds == 0 ? List.<TrainPath>of() : paths) {
      PlannedTrain train = planned(path);
      if (request && grip.kind() == Grip.Kind.TRAIN) {
        TrainEdits.shiftRequest(train, seconds);
      } else if (request) {
        changeLimit(path, train);
      } else {
        Schedule result = results.get(path.schedule());
        TimetableEdits.putRun(document.timetable(), Timetables.run(result, path.index()));
        if (solvesAgain) {
          TrainEdits.shiftRequest(train, seconds);
        } else {
          moved(train).forEach(own -> own.setPinnedDeparture(shifted(own.getPinnedDeparture())));
        }
      }
    }
  }

  private void changeLimit(TrainPath path, PlannedTrain train) {
    moved(train).forEach(later -> TrainEdits.shift(later, seconds));
    Call limits = limits(path, grip.call());
    var shared = train.pattern().getCalls().get(grip.call());
    TrainCall own = TrainEdits.ownCall(train, shared.getStation());
    if (grip.kind() == Grip.Kind.RUN) {
      own.setMinRun(unlessSame(limits.minRun(), shared.getMinRun()));
      own.setMaxRun(unlessSame(limits.maxRun(), shared.getMaxRun()));
    } else {
      own.setMinDwell(unlessSame(limits.minDwell(), shared.getMinDwell()));
      own.setMaxDwell(unlessSame(limits.maxDwell(), shared.getMaxDwell()));
    }
    TrainEdits.tidy(train);
  }

  /** What the train stores for the stations whose departures move. */
  private List<TrainCall> moved(PlannedTrain train) {
    List<Station> route = train.calls().stream().map(PlannedCall::station).toList();
    return train.overrides().stream()
        .filter(own -> grip.movesDeparture(route.indexOf(own.getStation())))
        .toList();
  }

  private String label() {
    String who = paths.size() == 1 ? paths.get(0).name() : paths.size() + " Trains";
    return switch (grip.kind()) {
      case TRAIN -> "Move " + who;
      case DWELL -> "Change Dwell of " + who;
      case RUN -> "Change Running Time of " + who;
    };
  }

  private List<String> words(String remark) {
    TrainPath path = paths.get(0);
    boolean whole = grip.kind() == Grip.Kind.TRAIN;
    int change = grip.sign() * seconds;
    List<String> words = new ArrayList<>();
    words.add(
        (paths.size() == 1 ? path.name() : path.name() + " and " + (paths.size() - 1) + " more")
            + (change < 0 ? "  −" : "  +")
            + Clock.formatDuration(Math.abs(change)));
    words.add(
        grip.title(path)
            + (whole
                ? " at " + Clock.format(value(path))
                : ": " + Clock.formatDuration(value(path)))
            + (whole || grip.sign() < 0 ? "" : "; its later times follow"));
    if (remark != null) {
      words.add(remark);
    }
    words.add(
        request
            ? "Changes what is requested" + (inSeries() ? ", not the rest of the series" : "")
            : "Changes the timetable “" + document.timetable().getName() + "”");
    Call old = path.limits(grip.call());
    Call limits = limits(path, grip.call());
    if (limits.maxRun() > old.maxRun() || limits.maxDwell() > old.maxDwell()) {
      words.add(
          limits.maxDwell() > 0 && old.maxDwell() == 0
              ? "It will stop here instead of passing"
              : "Its maximum rises to the same");
    }
    if (solvesAgain) {
      words.add("Its request moves as far, and the plan is solved again");
    }
    if (paths.stream().anyMatch(this::isPinned)) {
      words.add("Pins move along");
    } else if (!request && !solvesAgain) {
      words.add("Pin it (P) if the next solve is to keep it");
    }
    return words;
  }

  private int value(TrainPath path) {
    return Math.max(0, grip.value(path) + grip.sign() * seconds);
  }

  private boolean inSeries() {
    return paths.stream().anyMatch(path -> planned(path).service() instanceof Series);
  }

  private boolean isPinned(TrainPath path) {
    return TrainEdits.isPinned(planned(path));
  }

  private PlannedTrain planned(TrainPath path) {
    return document.train(TrainRef.of(path.schedule().corridor(), path.index())).orElseThrow();
  }

  private Integer shifted(Integer time) {
    return time == null ? null : Math.max(0, time + seconds);
  }

  private static Integer unlessSame(int own, int shared) {
    return own == shared ? null : own;
  }
}
