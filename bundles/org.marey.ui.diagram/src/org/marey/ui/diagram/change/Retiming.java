package org.marey.ui.diagram.change;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.marey.base.Clock;
import org.marey.diagram.traffic.TrainPath;
import org.marey.model.Series;
import org.marey.model.TrainCall;
import org.marey.model.topology.Visit;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.planning.Timetables;
import org.marey.planning.edits.TimetableEdits;
import org.marey.planning.edits.TrainEdits;
import org.marey.planning.times.Requested;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;
import org.marey.ui.document.PlanCommand;
import org.marey.ui.document.PlanDocument;
import org.marey.ui.document.Shown;
import org.marey.ui.document.TrainRef;
import org.marey.ui.solve.SolveSettings;

/**
 * Moves trains, or changes one dwell or running time so that the later times follow. In a named
 * timetable it changes that timetable's times; in the trains as requested, the request. A strict
 * series changes as one.
 */
public final class Retiming {
  private final PlanDocument document;
  private final List<TrainPath> paths;
  private final Grip grip;
  private final int seconds;
  private final boolean request;
  private final boolean solvesAgain;

  /** Trains that keep their times but for the moment at which a turn is handed over. */
  private final List<TrainPath> partners = new ArrayList<>();

  private final Map<Schedule, Schedule> results = new IdentityHashMap<>();

  private Retiming(
      PlanDocument document, List<TrainPath> paths, Grip grip, int wanted, boolean solving) {
    this.document = document;
    this.paths = withStrictSeries(paths);
    this.grip = grip;
    request = document.shown().source() == Shown.Source.REQUESTED;
    solvesAgain = !request && grip.equals(Grip.TRAIN) && solving;
    // No duration gets negative, and no train is asked to leave before midnight.
    int room = this.paths.stream().mapToInt(grip::value).min().orElseThrow();
    seconds = grip.sign() * Math.max(grip.sign() * wanted, -Math.max(0, room));
    for (TrainPath path : this.paths) {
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
        Stream.concat(retiming.paths.stream(), retiming.partners.stream())
            .map(TrainPath::id)
            .collect(Collectors.toSet()),
        retiming.words(remark),
        new PlanCommand(retiming.label(), retiming::apply));
  }

  private List<TrainPath> withStrictSeries(List<TrainPath> chosen) {
    Map<TrainPath.Id, TrainPath> all = new LinkedHashMap<>();
    chosen.forEach(path -> all.put(path.id(), path));
    Set<Series> seen = new HashSet<>();
    for (TrainPath path : chosen) {
      if (planned(path).service() instanceof Series series
          && series.isStrict()
          && seen.add(series)) {
        for (PlannedTrain train : Trains.of(series)) {
          // Their intervals keep them in one schedule.
          TrainPath sibling =
              path.sibling(document.shown().find(TrainRef.of(train)).orElseThrow().train());
          all.putIfAbsent(sibling.id(), sibling);
        }
      }
    }
    return List.copyOf(all.values());
  }

  private Schedule retimed(Schedule schedule) {
    Network network = network(schedule);
    Schedule.Builder times =
        network == schedule.network()
            ? schedule.toBuilder()
            : Schedules.asShown(document.shown(), network);
    Map<Integer, TrainPath> moved = new HashMap<>();
    paths.stream()
        .filter(path -> path.schedule() == schedule)
        .forEach(path -> moved.put(path.index(), path));
    for (TrainPath path : moved.values()) {
      for (int call = 0; call < path.calls(); call++) {
        times.timesOfCall(
            path.index(),
            call,
            path.arrival(call) + (grip.movesArrival(call) ? seconds : 0),
            path.departure(call) + (grip.movesDeparture(call) ? seconds : 0));
      }
    }
    Schedule shifted = times.build();
    Map<Integer, TrainPath> joined = new HashMap<>();
    for (Link link : seconds == 0 ? List.<Link>of() : network.links()) {
      TrainPath path = moved.getOrDefault(link.train(), moved.get(link.toTrain()));
      if (link.kind() == Link.Kind.TURN && path != null && handOver(shifted, link, times)) {
        int other = link.train() + link.toTrain() - path.index();
        if (!moved.containsKey(other)) {
          joined.put(other, path.sibling(other));
        }
      }
    }
    partners.addAll(joined.values());
    return times.build();
  }

  /** Lets one train of a turn hold the track until the other takes it. False if it does already. */
  private static boolean handOver(Schedule shifted, Link turn, Schedule.Builder times) {
    int left = shifted.departureOfCall(turn.train(), turn.call());
    if (left == shifted.arrivalOfCall(turn.toTrain(), 0)) {
      return false;
    }
    Network network = shifted.network();
    int arrival = shifted.arrivalOfCall(turn.train(), turn.call());
    int departure = shifted.departureOfCall(turn.toTrain(), 0);
    int moment =
        Math.max(
            arrival + network.train(turn.train()).call(turn.call()).limits().minDwell(),
            Math.min(left, departure - network.train(turn.toTrain()).call(0).limits().minDwell()));
    times
        .timesOfCall(turn.train(), turn.call(), arrival, moment)
        .timesOfCall(turn.toTrain(), 0, moment, departure);
    return true;
  }

  private Schedule requested(Schedule schedule) {
    return Requested.schedule(network(schedule));
  }

  private Network network(Schedule schedule) {
    Map<Integer, List<Call>> limits = new HashMap<>();
    for (TrainPath path : paths) {
      if (path.schedule() == schedule) {
        limits.put(
            path.index(),
            IntStream.range(0, path.calls()).mapToObj(call -> limits(path, call)).toList());
      }
    }
    return Schedules.withLimits(schedule.network(), limits);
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
    if (seconds == 0) {
      return;
    }
    if (!request) {
      for (TrainPath path : Stream.concat(paths.stream(), partners.stream()).toList()) {
        TimetableEdits.putRun(
            document.timetable(), Timetables.run(results.get(path.schedule()), path.index()));
      }
    }
    Set<Series> shifted = new HashSet<>();
    for (TrainPath path : paths) {
      PlannedTrain train = planned(path);
      if (request && grip.kind() != Grip.Kind.TRAIN) {
        changeLimit(path, train);
      } else if (!request && !solvesAgain) {
        moved(train).forEach(own -> own.setPinnedDeparture(shifted(own.getPinnedDeparture())));
      } else if (train.service() instanceof Series series && series.isStrict()) {
        train.overrides().forEach(own -> TrainEdits.shift(own, seconds));
        if (shifted.add(series)) {
          series.setFirst(series.getFirst() + seconds);
          series.setLast(series.getLast() + seconds);
        }
      } else {
        TrainEdits.shiftRequest(train, seconds);
      }
    }
  }

  private void changeLimit(TrainPath path, PlannedTrain train) {
    moved(train).forEach(later -> TrainEdits.shift(later, seconds));
    Call limits = limits(path, grip.call());
    var shared = train.pattern().getCalls().get(grip.call());
    TrainCall own = TrainEdits.ownCall(train, grip.call());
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
    List<Visit> route = Visit.of(train.pattern());
    return train.overrides().stream()
        .filter(own -> grip.movesDeparture(route.indexOf(Visit.of(own))))
        .toList();
  }

  private String label() {
    String who = paths.size() == 1 ? paths.get(0).name() : paths.size() + " Trains";
    return switch (grip.kind()) {
      case TRAIN, LINK -> "Move " + who;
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
    if (paths.stream()
        .anyMatch(one -> planned(one).service() instanceof Series series && series.isStrict())) {
      words.add("A strict series changes as one");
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
    return paths.stream()
        .anyMatch(path -> planned(path).service() instanceof Series series && !series.isStrict());
  }

  private boolean isPinned(TrainPath path) {
    return TrainEdits.isPinned(planned(path));
  }

  private PlannedTrain planned(TrainPath path) {
    return Schedules.planned(document, path);
  }

  private Integer shifted(Integer time) {
    return time == null ? null : Math.max(0, time + seconds);
  }

  private static Integer unlessSame(int own, int shared) {
    return own == shared ? null : own;
  }
}
