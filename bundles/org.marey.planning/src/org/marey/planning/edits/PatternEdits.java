package org.marey.planning.edits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
import org.marey.model.trains.Trains;

/** Changes to stopping patterns, and to which pattern a train or series follows. */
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
    StoppingPattern pattern = MareyFactory.eINSTANCE.createStoppingPattern();
    pattern.setName(Names.free(name, names(line)));
    Station previous = null;
    for (Station station : line.getStations()) {
      pattern.getCalls().add(guess(previous, station, speed));
      previous = station;
    }
    line.getPatterns().add(pattern);
    return pattern;
  }

  /** A pattern like this one, with no trains. */
  public static StoppingPattern copy(StoppingPattern original) {
    return copy(original, original.getName());
  }

  /** A pattern with the same stops and times in the other direction. */
  public static StoppingPattern copyReversed(StoppingPattern original) {
    NetworkGuards.requirePlain(line(original), "reverse a pattern");
    StoppingPattern pattern = copy(original, original.getName() + " return");
    List<PatternCall> calls = new ArrayList<>(pattern.getCalls());
    for (int place = 0; place < calls.size(); place++) {
      PatternCall next = place + 1 < calls.size() ? calls.get(place + 1) : null;
      calls.get(place).setMinRun(next == null ? 0 : next.getMinRun());
      calls.get(place).setMaxRun(next == null ? 0 : next.getMaxRun());
    }
    Collections.reverse(calls);
    pattern.getCalls().clear();
    pattern.getCalls().addAll(calls);
    pattern.setColour(original.getColour());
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
    NetworkGuards.requirePlain(line(pattern), "set running times by speed");
    if (speed < 1) {
      throw new EditRefused("The speed must be at least 1 km/h.");
    }
    if (route(pattern).stream().anyMatch(station -> station.getKm() == null)) {
      throw new EditRefused("To go by speed, each station on the route needs its km.");
    }
    Station previous = null;
    for (PatternCall call : pattern.getCalls()) {
      PatternCall guessed = guess(previous, call.getStation(), speed);
      call.setMinRun(guessed.getMinRun());
      call.setMaxRun(guessed.getMaxRun());
      previous = call.getStation();
    }
    services(pattern).forEach(service -> follow(service, route(pattern)));
  }

  /** Lets it run between two stations. Sections and stops that it had keep their times. */
  public static void setRoute(StoppingPattern pattern, Station from, Station to) {
    NetworkGuards.requirePlain(line(pattern), "change a route");
    reroute(pattern, from, to);
  }

  /** The same on a line that was plain before the edit began, whatever it looks like by now. */
  static void reroute(StoppingPattern pattern, Station from, Station to) {
    if (from == to) {
      throw new EditRefused("A pattern must run between two different stations.");
    }
    List<Station> stations = line(pattern).getStations();
    int first = stations.indexOf(from);
    int last = stations.indexOf(to);
    int step = Integer.signum(last - first);
    List<PatternCall> old = List.copyOf(pattern.getCalls());
    List<Station> route = route(pattern);
    List<PatternCall> calls = new ArrayList<>();
    for (int index = first; index != last + step; index += step) {
      Station previous = index == first ? null : stations.get(index - step);
      PatternCall call = guess(previous, stations.get(index), USUAL_SPEED);
      int here = route.indexOf(call.getStation());
      int before = previous == null ? -1 : route.indexOf(previous);
      if (here >= 0) {
        call.setMinDwell(old.get(here).getMinDwell());
        call.setMaxDwell(old.get(here).getMaxDwell());
      }
      if (here >= 0 && before >= 0 && Math.abs(here - before) == 1) {
        call.setMinRun(old.get(Math.max(here, before)).getMinRun());
        call.setMaxRun(old.get(Math.max(here, before)).getMaxRun());
      }
      calls.add(call);
    }
    pattern.getCalls().clear();
    pattern.getCalls().addAll(calls);
    services(pattern).forEach(service -> follow(service, route));
  }

  /** Its trains keep their departure times, and their own limits where they still call. */
  public static void assign(Service service, StoppingPattern pattern) {
    if (pattern == service.getPattern()) {
      return;
    }
    NetworkGuards.requirePlain(line(pattern), "give a train another pattern");
    List<Station> before = route(service.getPattern());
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

  static List<Station> route(StoppingPattern pattern) {
    return pattern.getCalls().stream().map(PatternCall::getStation).toList();
  }

  private static void follow(Service service, List<Station> oldRoute) {
    List<Station> route = route(service.getPattern());
    Station oldStart = oldRoute.get(0);
    for (List<TrainCall> calls : ownCalls(service)) {
      if (oldStart != route.get(0) && !calls.isEmpty()) {
        TrainCall old = TrainEdits.call(calls, oldStart);
        TrainCall start = TrainEdits.call(calls, route.get(0));
        start.setEarliestDeparture(old.getEarliestDeparture());
        start.setLatestDeparture(old.getLatestDeparture());
        old.setEarliestDeparture(null);
        old.setLatestDeparture(null);
        // Pins hold the times of another route.
        calls.forEach(call -> call.setPinnedDeparture(null));
      }
      calls.removeIf(call -> !route.contains(call.getStation()));
      for (TrainCall call : calls) {
        int place = route.indexOf(call.getStation());
        int oldPlace = oldRoute.indexOf(call.getStation());
        if (place == 0 || oldPlace <= 0 || route.get(place - 1) != oldRoute.get(oldPlace - 1)) {
          call.setMinRun(null);
          call.setMaxRun(null);
        }
        reconcile(call, service.getPattern().getCalls().get(place));
      }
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

  private static PatternCall guess(Station previous, Station station, double speed) {
    PatternCall call = MareyFactory.eINSTANCE.createPatternCall();
    call.setStation(station);
    setStops(call, true);
    if (previous != null) {
      int run =
          previous.getKm() == null || station.getKm() == null
              ? USUAL_RUN
              : (int) Math.round(Math.abs(station.getKm() - previous.getKm()) * 3600 / speed);
      call.setMinRun(Math.max(1, run));
      call.setMaxRun((int) Math.round(call.getMinRun() * RUNNING_RESERVE));
    }
    return call;
  }

  private static List<String> names(Line line) {
    return line.getPatterns().stream().map(StoppingPattern::getName).toList();
  }
}
