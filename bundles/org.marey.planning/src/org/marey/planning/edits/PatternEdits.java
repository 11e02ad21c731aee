package org.marey.planning.edits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.PatternCall;
import org.marey.model.Series;
import org.marey.model.Service;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.topology.Topology;
import org.marey.model.topology.Visit;
import org.marey.model.trains.Trains;

/** Changes stopping patterns, and which pattern a train or series follows. */
public final class PatternEdits {
  /** The speed in km/h from which running times are first guessed. */
  public static final int USUAL_SPEED = 80;

  private static final int USUAL_RUN = 180;
  private static final int SHORTEST_STOP = 30;
  private static final int LONGEST_STOP = 600;
  private static final double RUNNING_RESERVE = 1.5;

  private PatternEdits() {}

  /** A new pattern over the whole line that stops everywhere, at that speed in km/h. */
  public static StoppingPattern add(Line line, String name, int speed) {
    return add(line.getStations(), name, speed);
  }

  /** The same over any route. It belongs to the line of its first station. */
  public static StoppingPattern add(List<Station> route, String name, int speed) {
    Line line = Topology.line(route.get(0));
    Routes routes = new Routes(Dependents.plan(line));
    StoppingPattern pattern = MareyFactory.eINSTANCE.createStoppingPattern();
    pattern.setName(Names.free(name, names(line)));
    for (int call = 0; call < route.size(); call++) {
      pattern.getCalls().add(guess(routes, route, call, speed));
    }
    line.getPatterns().add(pattern);
    return pattern;
  }

  /** A pattern like this one, with no trains. */
  public static StoppingPattern copy(StoppingPattern original) {
    return copy(original, original.getName());
  }

  /**
   * A pattern with the same stops and times in the other direction, on the line where it starts.
   */
  public static StoppingPattern copyReversed(StoppingPattern original) {
    StoppingPattern pattern = copy(original, original.getName() + " return");
    List<Station> route = new Routes(Dependents.plan(original)).reversed(Routes.of(original));
    List<PatternCall> calls = new ArrayList<>(pattern.getCalls());
    Collections.reverse(calls);
    for (int place = calls.size() - 1; place >= 0; place--) {
      calls.get(place).setStation(route.get(place));
      calls.get(place).setMinRun(place == 0 ? 0 : calls.get(place - 1).getMinRun());
      calls.get(place).setMaxRun(place == 0 ? 0 : calls.get(place - 1).getMaxRun());
    }
    pattern.getCalls().clear();
    pattern.getCalls().addAll(calls);
    pattern.setColour(original.getColour());
    moveToFirstLine(pattern);
    return pattern;
  }

  /** Refuses a name that is empty or taken. */
  public static void rename(StoppingPattern pattern, String name) {
    pattern.setName(Names.checked("pattern", name, pattern.getName(), names(line(pattern))));
  }

  /** Its trains and series go with it. */
  public static void delete(StoppingPattern pattern) {
    for (Service service : services(pattern)) {
      if (service instanceof Series series) {
        SeriesEdits.delete(series);
      } else {
        TrainEdits.delete(Trains.of((Train) service));
      }
    }
    line(pattern).getPatterns().remove(pattern);
  }

  /** The trains and series that follow it. */
  public static List<Service> services(StoppingPattern pattern) {
    Line line = line(pattern);
    return Stream.<Service>concat(line.getTrains().stream(), line.getSeries().stream())
        .filter(service -> service.getPattern() == pattern)
        .toList();
  }

  /** Makes the call a stop of the usual length, or a pass. */
  public static void setStops(PatternCall call, boolean stops) {
    if (stops != call.getMaxDwell() > 0) {
      call.setMinDwell(stops ? SHORTEST_STOP : 0);
      call.setMaxDwell(stops ? LONGEST_STOP : 0);
    }
  }

  /** Guesses all its running times anew, for that speed in km/h. */
  public static void setSpeed(StoppingPattern pattern, double speed) {
    List<Station> route = Routes.of(pattern);
    Routes routes = new Routes(Dependents.plan(pattern));
    if (speed < 1) {
      throw new EditRefused("The speed must be at least 1 km/h.");
    }
    for (int call = 1; call < route.size(); call++) {
      if (routes.km(route, call) == null) {
        throw new EditRefused("To go by speed, each station on the route needs its km.");
      }
      PatternCall guessed = guess(routes, route, call, speed);
      pattern.getCalls().get(call).setMinRun(guessed.getMinRun());
      pattern.getCalls().get(call).setMaxRun(guessed.getMaxRun());
    }
    services(pattern).forEach(service -> follow(service, route));
  }

  /** Lets it take the shortest way between two stations. */
  public static void setRoute(StoppingPattern pattern, Station from, Station to) {
    setRoute(pattern, new Routes(Dependents.plan(pattern)).through(List.of(from, to)));
  }

  /**
   * Sections and stops that it had keep their times. If it now starts on another line, it moves
   * there with its trains.
   */
  public static void setRoute(StoppingPattern pattern, List<Station> route) {
    Routes routes = new Routes(Dependents.plan(pattern));
    List<PatternCall> old = List.copyOf(pattern.getCalls());
    List<Station> oldRoute = Routes.of(pattern);
    List<PatternCall> calls = new ArrayList<>();
    for (int index = 0; index < route.size(); index++) {
      PatternCall guessed = guess(routes, route, index, USUAL_SPEED);
      int here = Routes.counterpart(route, index, oldRoute);
      PatternCall call = here < 0 ? guessed : EcoreUtil.copy(old.get(here));
      int section = index == 0 ? -1 : sameSection(route, index, oldRoute, here);
      PatternCall timed = section < 0 ? guessed : old.get(section);
      call.setStation(route.get(index));
      call.setMinRun(timed.getMinRun());
      call.setMaxRun(timed.getMaxRun());
      calls.add(call);
    }
    pattern.getCalls().clear();
    pattern.getCalls().addAll(calls);
    services(pattern).forEach(service -> follow(service, oldRoute));
    moveToFirstLine(pattern);
  }

  /** Lets it come to a junction over the line of that row. Its times stay. */
  public static void setLine(PatternCall call, Station row) {
    StoppingPattern pattern = (StoppingPattern) call.eContainer();
    List<Station> before = Routes.of(pattern);
    call.setStation(row);
    services(pattern).forEach(service -> follow(service, before));
  }

  /** Its trains keep their departure times, and their own limits where they still call. */
  public static void assign(Service service, StoppingPattern pattern) {
    if (pattern == service.getPattern()) {
      return;
    }

    List<Station> before = Routes.of(service.getPattern());
    service.setPattern(pattern);
    follow(service, before);
  }

  /** For each train of the service that differs from its pattern, the calls in which it does. */
  static List<List<TrainCall>> ownCalls(Service service) {
    return service instanceof Series series
        ? series.getExceptions().stream().<List<TrainCall>>map(one -> one.getCalls()).toList()
        : List.of(((Train) service).getCalls());
  }

  static Line line(StoppingPattern pattern) {
    return (Line) pattern.eContainer();
  }

  static Set<String> trainNames(StoppingPattern pattern) {
    Set<String> names = new HashSet<>();
    for (Service service : services(pattern)) {
      if (service instanceof Series series) {
        IntStream.rangeClosed(1, Trains.size(series))
            .forEach(number -> names.add(Trains.name(series, number)));
      } else {
        names.add(service.getName());
      }
    }
    return names;
  }

  private static void moveToFirstLine(StoppingPattern pattern) {
    Line line = Topology.line(TrainEdits.start(pattern));
    if (line == line(pattern)) {
      return;
    }
    TimetableEdits.runs(pattern).forEach(run -> run.setLine(line.getName()));
    for (Service service : services(pattern)) {
      if (service instanceof Series series) {
        line.getSeries().add(series);
      } else {
        line.getTrains().add((Train) service);
      }
    }
    pattern.setName(Names.free(pattern.getName(), names(line)));
    line.getPatterns().add(pattern);
  }

  /** A call to which the old route comes over the same section, the given one first; or -1. */
  private static int sameSection(List<Station> route, int call, List<Station> old, int first) {
    Station from = route.get(call - 1);
    Station to = route.get(call);
    return IntStream.concat(IntStream.of(first), IntStream.range(1, old.size()))
        .filter(index -> index > 0 && Topology.line(old.get(index)) == Topology.line(to))
        .filter(
            index ->
                old.get(index) == to && Routes.isSamePlace(old.get(index - 1), from)
                    || Routes.isSamePlace(old.get(index), from)
                        && Routes.isSamePlace(old.get(index - 1), to))
        .findFirst()
        .orElse(-1);
  }

  /** Takes what its trains store for the calls of the old route over to those of the new. */
  private static void follow(Service service, List<Station> oldRoute) {
    List<Station> route = Routes.of(service.getPattern());
    List<Visit> visits = Visit.of(service.getPattern());
    for (List<TrainCall> calls : ownCalls(service)) {
      TrainCall oldStart = null;
      for (TrainCall call : List.copyOf(calls)) {
        int oldPlace =
            IntStream.range(0, oldRoute.size())
                .filter(index -> oldRoute.get(index) == call.getStation())
                .skip(call.getVisit() - 1L)
                .findFirst()
                .orElseThrow();
        int place = Routes.counterpart(oldRoute, oldPlace, route);
        oldStart = oldPlace == 0 ? call : oldStart;
        if (place < 0) {
          calls.remove(call);
          continue;
        }
        if (place == 0
            || oldPlace == 0
            || call.getStation() != route.get(place)
            || !Routes.isSamePlace(route.get(place - 1), oldRoute.get(oldPlace - 1))) {
          call.setMinRun(null);
          call.setMaxRun(null);
        }
        call.setStation(route.get(place));
        call.setVisit(visits.get(place).number());
        reconcile(call, service.getPattern().getCalls().get(place));
      }
      if (!Routes.isSamePlace(oldRoute.get(0), route.get(0))) {
        // Pins hold the times of another route.
        calls.forEach(call -> call.setPinnedDeparture(null));
        if (oldStart != null || !calls.isEmpty()) {
          moveWindow(oldStart, TrainEdits.call(calls, route.get(0)));
        }
      }
    }
  }

  /** A train that had no entry for its first call, which is then null, had no window there. */
  private static void moveWindow(TrainCall from, TrainCall to) {
    to.setEarliestDeparture(from == null ? null : from.getEarliestDeparture());
    to.setLatestDeparture(from == null ? null : from.getLatestDeparture());
    if (from != null) {
      from.setEarliestDeparture(null);
      from.setLatestDeparture(null);
    }
  }

  /** Where a train sets one end of a range and its pattern the other, the train's end wins. */
  private static void reconcile(TrainCall own, PatternCall shared) {
    if (own.getMinRun() != null
        && own.getMaxRun() == null
        && own.getMinRun() > shared.getMaxRun()) {
      own.setMaxRun(own.getMinRun());
    } else if (own.getMinRun() == null
        && own.getMaxRun() != null
        && own.getMaxRun() < shared.getMinRun()) {
      own.setMinRun(own.getMaxRun());
    }
    if (own.getMinDwell() != null
        && own.getMaxDwell() == null
        && own.getMinDwell() > shared.getMaxDwell()) {
      own.setMaxDwell(own.getMinDwell());
    } else if (own.getMinDwell() == null
        && own.getMaxDwell() != null
        && own.getMaxDwell() < shared.getMinDwell()) {
      own.setMinDwell(own.getMaxDwell());
    }
  }

  private static StoppingPattern copy(StoppingPattern original, String wish) {
    StoppingPattern pattern = EcoreUtil.copy(original);
    pattern.setName(Names.free(wish, names(line(original))));
    pattern.setColour(null);
    line(original).getPatterns().add(pattern);
    return pattern;
  }

  private static PatternCall guess(Routes routes, List<Station> route, int place, double speed) {
    PatternCall call = MareyFactory.eINSTANCE.createPatternCall();
    call.setStation(route.get(place));
    setStops(call, true);
    if (place > 0) {
      Double km = routes.km(route, place);
      call.setMinRun(Math.max(1, km == null ? USUAL_RUN : (int) Math.round(km * 3600 / speed)));
      call.setMaxRun((int) Math.round(call.getMinRun() * RUNNING_RESERVE));
    }
    return call;
  }

  private static List<String> names(Line line) {
    return line.getPatterns().stream().map(StoppingPattern::getName).toList();
  }
}
