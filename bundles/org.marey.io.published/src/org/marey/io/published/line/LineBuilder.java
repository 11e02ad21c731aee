package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.marey.base.Clock;
import org.marey.base.text.Wording;
import org.marey.io.published.Assumptions;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Station;
import org.marey.model.StationTime;
import org.marey.model.TrainRun;

/** Makes one line of a plan, and its published times. */
final class LineBuilder {
  /** Between trains whose times are rounded to the minute, no shorter gap is believed. */
  private static final int LEAST_ROUNDED_GAP = 30;

  private final Line line = MareyFactory.eINSTANCE.createLine();
  private final List<Run> runs = new ArrayList<>();
  private final Assumptions assumptions;
  private final ImportNotes report;
  private final boolean rounded;

  /** Keeps the stations from one index to another, which is the greater. */
  LineBuilder(PublishedLine source, int from, int to, Assumptions assumptions, ImportNotes report) {
    this.assumptions = assumptions;
    this.report = report;
    rounded = Estimates.areRounded(source.workings());
    line.setName(source.name());
    addRuns(source);
    Estimates.fill(runs, source.places(), rounded, assumptions, report);
    cut(source, from, to);
    int headway = Objects.requireNonNullElse(assumptions.headway(), Assumptions.USUAL_HEADWAY);
    List<String> moved = new ArrayList<>();
    for (boolean forward : new boolean[] {true, false}) {
      List<Run> oneWay = runs.stream().filter(run -> run.forward == forward).toList();
      moved.addAll(Fitting.fit(oneWay, to - from + 1, headway, rounded));
    }
    report.assume("Of two trains at a station in one minute, the second comes later in it", moved);
    addStations(source.places().subList(from, to + 1), headway);
    Services.add(runs, line, assumptions);
    reportWaits();
  }

  Line line() {
    return line;
  }

  /** Such as "Coast: 9 stations over 61.2 km, 40 trains (20 towards Harbour, 20 towards Hill)." */
  String summary() {
    Station first = line.getStations().get(0);
    Station last = line.getStations().get(line.getStations().size() - 1);
    long forward = runs.stream().filter(run -> run.forward).count();
    return line.getName()
        + ": "
        + line.getStations().size()
        + " stations"
        + (first.getKm() == null || last.getKm() == null
            ? ""
            : " over " + Math.round(Math.abs(last.getKm() - first.getKm()) * 10) / 10.0 + " km")
        + ", "
        + Wording.count(runs.size(), "train")
        + (" (" + forward + " towards " + last.getName())
        + (", " + (runs.size() - forward) + " towards " + first.getName() + ").");
  }

  /** Adds the timed passes to the set. */
  List<TrainRun> publishedTimes(Set<StationTime> exact) {
    List<TrainRun> times = new ArrayList<>();
    for (Run run : runs) {
      TrainRun train = MareyFactory.eINSTANCE.createTrainRun();
      train.setLine(line.getName());
      train.setTrain(run.working.name());
      for (int call = 0; call < run.calls(); call++) {
        StationTime time = MareyFactory.eINSTANCE.createStationTime();
        time.setStation(stationName(run, call));
        time.setArrival(run.arrival[call]);
        time.setDeparture(run.departure[call]);
        train.getTimes().add(time);
        if (run.timed[call] && !run.stops[call]) {
          exact.add(time);
        }
      }
      times.add(train);
    }
    return times;
  }

  private void addRuns(PublishedLine source) {
    Map<String, Integer> indices = new HashMap<>();
    source.places().forEach(place -> indices.put(place.name(), indices.size()));
    UniqueNames names = new UniqueNames();
    List<String> renamed = new ArrayList<>();
    for (Working working : source.workings()) {
      int[] stations = working.stations().stream().mapToInt(indices::get).toArray();
      boolean forward = stations[0] < stations[1];
      String name = names.unique(working.name());
      if (!name.equals(working.name())) {
        renamed.add(name);
      }
      runs.add(
          new Run(
              working.named(name),
              forward,
              Arrays.stream(stations).map(at -> forward ? at : indices.size() - 1 - at).toArray()));
    }
    report.assume("Trains that share a name are numbered", renamed);
  }

  private void cut(PublishedLine source, int from, int to) {
    int end = source.places().size() - 1;
    List<Run> inside = new ArrayList<>();
    List<String> outside = new ArrayList<>();
    for (Run run : runs) {
      if (run.forward ? run.cut(from, to) : run.cut(end - to, end - from)) {
        inside.add(run);
      } else {
        outside.add(run.working.name());
      }
    }
    runs.clear();
    runs.addAll(inside);
    List<String> stations = new ArrayList<>(source.stations());
    stations.subList(from, to + 1).clear();
    report.drop("Stations outside the stretch", stations);
    report.drop("Trains that do not run on the stretch", outside);
  }

  private void addStations(List<Place> places, int headway) {
    List<StationNeeds> needs = places.stream().map(place -> new StationNeeds()).toList();
    for (Run run : runs) {
      for (int call = 0; call < run.calls(); call++) {
        needs.get(run.station(call, places.size())).add(run, call);
      }
    }
    int leastGap = Math.min(headway, rounded ? LEAST_ROUNDED_GAP : 1);
    List<String> closer = new ArrayList<>();
    List<String> wider = new ArrayList<>();
    for (int index = 0; index < places.size(); index++) {
      Place place = places.get(index);
      Station station = MareyFactory.eINSTANCE.createStation();
      station.setName(place.name());
      station.setKm(place.km());
      station.setLatitude(place.latitude());
      station.setLongitude(place.longitude());
      station.setTracks(Math.max(assumptions.tracks(), needs.get(index).tracks(leastGap)));
      station.setHeadway(
          assumptions.headway() == null ? needs.get(index).headway(leastGap, headway) : headway);
      line.getStations().add(station);
      if (station.getHeadway() < headway) {
        closer.add(place.name() + " (" + Clock.formatDuration(station.getHeadway()) + ")");
      }
      if (station.getTracks() > assumptions.tracks()) {
        wider.add(place.name() + " (" + station.getTracks() + ")");
      }
    }
    report.assume("A shorter headway where the published trains follow closer", closer);
    report.assume("More tracks where the times show an overtake, or trains side by side", wider);
  }

  private void reportWaits() {
    List<String> early = new ArrayList<>();
    List<String> held = new ArrayList<>();
    for (Run run : runs) {
      for (int call = 0; call < run.calls(); call++) {
        if (!run.arrivalTimed[call]
            && run.dwell(call) > (run.stops[call] ? assumptions.dwell() : 0)) {
          (run.stops[call] ? early : held)
              .add(run.working.name() + " at " + stationName(run, call));
        }
      }
    }
    report.assume("A train arrives before its one published time to be overtaken", early);
    report.assume("A train waits to be overtaken where it has no published stop", held);
  }

  private String stationName(Run run, int call) {
    return line.getStations().get(run.station(call, line.getStations().size())).getName();
  }
}
