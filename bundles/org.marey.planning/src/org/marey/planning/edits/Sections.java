package org.marey.planning.edits;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.marey.model.MareyFactory;
import org.marey.model.PatternCall;
import org.marey.model.Series;
import org.marey.model.Service;
import org.marey.model.Station;
import org.marey.model.StationTime;
import org.marey.model.StoppingPattern;
import org.marey.model.TrainCall;
import org.marey.model.TrainRun;
import org.marey.model.topology.Visit;

/** Splits and joins sections so that each train's running time over the whole stays the same. */
final class Sections {
  private Sections() {}

  static void split(Station low, Station middle, Station high) {
    double share = share(low, middle, high);
    for (StoppingPattern pattern : Dependents.patterns(Dependents.plan(middle))) {
      List<Station> route = Routes.of(pattern);
      int added = 0;
      for (int call = 1; call < route.size(); call++) {
        if (Routes.runsOver(route, call, low, high)) {
          double first = route.get(call) == high ? share : 1 - share;
          int place = call + added++;
          for (TrainRun run : runsWith(pattern, place)) {
            split(run, place, middle, first);
          }
          split(pattern, place, middle, first);
        }
      }
    }
  }

  /** Takes each call at the station out of the pattern, and out of its trains' stored times. */
  static void join(StoppingPattern pattern, Station station) {
    List<Station> route = Routes.of(pattern);
    // From the end, so that the earlier visits keep their numbers.
    for (int place = route.size() - 1; place >= 0; place--) {
      if (route.get(place) != station) {
        continue;
      }
      if (pattern.getCalls().size() == 2) {
        throw new EditRefused(
            "Without %s, the pattern %s would have one station left. Change or delete it first."
                .formatted(station.getName(), pattern.getName()));
      }
      if (place > 0
          && place + 1 < route.size()
          && Routes.isSamePlace(route.get(place - 1), route.get(place + 1))) {
        throw new EditRefused(
            "The pattern %s reverses at %s. Change or delete it first."
                .formatted(pattern.getName(), station.getName()));
      }
      join(pattern, place);
    }
    if (route.contains(station)) {
      TimetableEdits.runs(pattern)
          .forEach(
              run -> run.getTimes().removeIf(time -> time.getStation().equals(station.getName())));
    }
  }

  private static void join(StoppingPattern pattern, int place) {
    List<PatternCall> calls = pattern.getCalls();
    List<Visit> visits = Visit.of(pattern);
    PatternCall gone = calls.get(place);
    PatternCall next = place + 1 < calls.size() ? calls.get(place + 1) : null;
    for (Service service : PatternEdits.services(pattern)) {
      for (List<TrainCall> own : PatternEdits.ownCalls(service)) {
        TrainCall ownGone = find(own, visits.get(place));
        if (next != null && place == 0) {
          startLater(own, ownGone, next);
        } else if (next != null) {
          joinOwn(own, ownGone, gone, next);
        }
        own.remove(ownGone);
      }
      if (place == 0 && service instanceof Series series) {
        int later = next.getMinRun() + next.getMinDwell();
        series.setFirst(series.getFirst() + later);
        series.setLast(series.getLast() + later);
      }
    }
    if (next != null) {
      next.setMinRun(place == 0 ? 0 : gone.getMinRun() + next.getMinRun());
      next.setMaxRun(place == 0 ? 0 : gone.getMaxRun() + next.getMaxRun());
    }
    calls.remove(place);
  }

  /** The stored runs of the pattern's trains that have the section to that call. */
  private static List<TrainRun> runsWith(StoppingPattern pattern, int place) {
    List<String> ends =
        Routes.of(pattern).subList(place - 1, place + 1).stream().map(Station::getName).toList();
    return TimetableEdits.runs(pattern).stream()
        .filter(
            run ->
                run.getTimes().stream()
                    .skip(place - 1L)
                    .limit(2)
                    .map(StationTime::getStation)
                    .toList()
                    .equals(ends))
        .toList();
  }

  private static void split(StoppingPattern pattern, int place, Station station, double share) {
    PatternCall next = pattern.getCalls().get(place);
    Visit passing = new Visit(station, Collections.frequency(Routes.of(pattern), station) + 1);
    for (Service service : PatternEdits.services(pattern)) {
      for (List<TrainCall> own : PatternEdits.ownCalls(service)) {
        TrainCall ownNext = find(own, visit(next));
        if (hasRun(ownNext)) {
          int min = minRun(ownNext, next);
          int max = maxRun(ownNext, next);
          setRun(TrainEdits.call(own, passing), part(min, share), part(max, share));
          setRun(ownNext, min - part(min, share), max - part(max, share));
        }
      }
    }
    PatternCall pass = MareyFactory.eINSTANCE.createPatternCall();
    pass.setStation(station);
    pass.setMinRun(part(next.getMinRun(), share));
    pass.setMaxRun(part(next.getMaxRun(), share));
    next.setMinRun(next.getMinRun() - pass.getMinRun());
    next.setMaxRun(next.getMaxRun() - pass.getMaxRun());
    pattern.getCalls().add(place, pass);
  }

  private static void split(TrainRun run, int place, Station station, double share) {
    int departure = run.getTimes().get(place - 1).getDeparture();
    int time = departure + part(run.getTimes().get(place).getArrival() - departure, share);
    StationTime pass = MareyFactory.eINSTANCE.createStationTime();
    pass.setStation(station.getName());
    pass.setArrival(time);
    pass.setDeparture(time);
    pass.setTrack(1);
    run.getTimes().add(place, pass);
  }

  private static void joinOwn(
      List<TrainCall> own, TrainCall ownGone, PatternCall gone, PatternCall next) {
    TrainCall ownNext = find(own, visit(next));
    if (hasRun(ownGone) || hasRun(ownNext)) {
      setRun(
          TrainEdits.call(own, visit(next)),
          minRun(ownGone, gone) + minRun(ownNext, next),
          maxRun(ownGone, gone) + maxRun(ownNext, next));
    }
  }

  /** The window at the lost first station moves on to the second. */
  private static void startLater(List<TrainCall> own, TrainCall first, PatternCall next) {
    if (own.isEmpty()) {
      return;
    }
    TrainCall second = TrainEdits.call(own, visit(next));
    int later =
        minRun(second, next) + Objects.requireNonNullElse(second.getMinDwell(), next.getMinDwell());
    setRun(second, null, null);
    if (first != null && first.getEarliestDeparture() != null) {
      int earliest = Objects.requireNonNullElse(second.getEarliestDeparture(), 0);
      second.setEarliestDeparture(Math.max(earliest, first.getEarliestDeparture() + later));
    }
    if (first != null
        && first.getLatestDeparture() != null
        && second.getLatestDeparture() == null) {
      int earliest = Objects.requireNonNullElse(second.getEarliestDeparture(), 0);
      second.setLatestDeparture(Math.max(earliest, first.getLatestDeparture() + later));
    }
  }

  private static double share(Station low, Station middle, Station high) {
    if (low.getKm() == null || middle.getKm() == null || high.getKm() == null) {
      return 0.5;
    }
    double share = (middle.getKm() - low.getKm()) / (high.getKm() - low.getKm());
    return share >= 0 && share <= 1 ? share : 0.5;
  }

  private static int part(int seconds, double share) {
    return (int) Math.round(seconds * share);
  }

  private static Visit visit(PatternCall call) {
    StoppingPattern pattern = (StoppingPattern) call.eContainer();
    return Visit.of(pattern).get(pattern.getCalls().indexOf(call));
  }

  private static TrainCall find(List<TrainCall> own, Visit visit) {
    return own.stream().filter(call -> Visit.of(call).equals(visit)).findFirst().orElse(null);
  }

  private static boolean hasRun(TrainCall own) {
    return own != null && (own.getMinRun() != null || own.getMaxRun() != null);
  }

  private static int minRun(TrainCall own, PatternCall shared) {
    return own == null || own.getMinRun() == null ? shared.getMinRun() : own.getMinRun();
  }

  private static int maxRun(TrainCall own, PatternCall shared) {
    return own == null || own.getMaxRun() == null ? shared.getMaxRun() : own.getMaxRun();
  }

  private static void setRun(TrainCall own, Integer min, Integer max) {
    own.setMinRun(min);
    own.setMaxRun(max);
  }
}
