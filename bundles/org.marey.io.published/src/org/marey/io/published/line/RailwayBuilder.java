package org.marey.io.published.line;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.marey.base.Clock;
import org.marey.base.text.Wording;
import org.marey.io.published.Assumptions;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.SectionKind;
import org.marey.model.Station;
import org.marey.model.StationTime;
import org.marey.model.TrainRun;

/** Makes the lines of a plan for one published network, and their published times. */
final class RailwayBuilder {
  /** Between trains whose times are rounded to the minute, no shorter gap is believed. */
  private static final int LEAST_ROUNDED_GAP = 30;

  private final PublishedNetwork source;
  private final NumberedRailway rails;
  private final List<Line> lines = new ArrayList<>();
  private final List<Map<Integer, Station>> stations = new ArrayList<>();
  private final List<EstimatedRun> runs = new ArrayList<>();
  private final List<List<EstimatedRun>> runsOfLine = new ArrayList<>();
  private final Assumptions assumptions;
  private final ImportNotes report;
  private final boolean rounded;
  private int from;
  private int to;

  /** Gives each train, taken alone, its times. */
  RailwayBuilder(PublishedNetwork source, Assumptions assumptions, ImportNotes report) {
    this.source = source;
    this.assumptions = assumptions;
    this.report = report;
    rails = new NumberedRailway(source);
    to = rails.stations() - 1;
    rounded = TimeEstimates.areRounded(source.workings());
    for (int line = 0; line < source.lines().size(); line++) {
      for (Working working : source.lines().get(line).workings()) {
        runs.add(rails.run(line, working));
      }
      runsOfLine.add(new ArrayList<>());
    }
    rails.orient(runs);
    TimeEstimates.fill(runs, rails, rounded, assumptions, report);
  }

  List<EstimatedRun> runs() {
    return runs;
  }

  /** Keeps the stations of a single line from one index to another, which is the greater. */
  void cut(int first, int last) {
    from = first;
    to = last;
    List<EstimatedRun> inside = new ArrayList<>();
    List<String> outside = new ArrayList<>();
    for (EstimatedRun run : runs) {
      if (run.cut(from, to)) {
        inside.add(run);
      } else {
        outside.add(run.name);
      }
    }
    runs.clear();
    runs.addAll(inside);
    List<String> names = new ArrayList<>(source.lines().get(0).stations());
    names.subList(from, to + 1).clear();
    report.drop("Stations outside the stretch", names);
    report.drop("Trains that do not run on the stretch", outside);
  }

  /** Fits the trains to each other, and the stations to the trains. */
  List<Line> build() {
    runs.forEach(run -> runsOfLine.get(rails.line(run, 0)).add(run));
    runsOfLine.forEach(this::name);
    int headway = Objects.requireNonNullElse(assumptions.headway(), Assumptions.USUAL_HEADWAY);
    report.assume(
        "Of two trains at a station in one minute, the second comes later in it",
        HeadwayFitting.fit(runs, rails, headway, rounded));
    runs.stream().filter(run -> run.turnsInto != null).forEach(RailwayBuilder::handOver);
    addStations(headway);
    for (int line = 0; line < lines.size(); line++) {
      PatternBuilder.add(runsOfLine.get(line), lines.get(line), this::station, assumptions);
    }
    reportWaits();
    return lines;
  }

  /** Such as "Coast: 9 stations over 61.2 km, 40 trains (20 towards Harbour, 20 towards Hill)." */
  String summary(int index) {
    Line line = lines.get(index);
    List<EstimatedRun> own = runsOfLine.get(index);
    Station first = line.getStations().get(0);
    Station last = line.getStations().get(line.getStations().size() - 1);
    long forward = own.stream().filter(run -> rails.followsRows(run, 1)).count();
    String trains =
        lines.size() > 1
            ? (own.size() == 1 ? " starts" : " start") + " on it."
            : (" (" + forward + " towards " + last.getName())
                + (", " + (own.size() - forward) + " towards " + first.getName() + ").");
    return line.getName()
        + ": "
        + line.getStations().size()
        + " stations"
        + (first.getKm() == null || last.getKm() == null
            ? ""
            : " over " + Math.round(Math.abs(last.getKm() - first.getKm()) * 10) / 10.0 + " km")
        + ", "
        + Wording.count(own.size(), "train")
        + trains;
  }

  /** Adds the timed passes to the set. */
  List<TrainRun> publishedTimes(Set<StationTime> exact) {
    List<TrainRun> times = new ArrayList<>();
    for (EstimatedRun run : runs) {
      TrainRun train = MareyFactory.eINSTANCE.createTrainRun();
      train.setLine(lines.get(rails.line(run, 0)).getName());
      train.setTrain(run.name);
      for (int call = 0; call < run.calls(); call++) {
        StationTime time = MareyFactory.eINSTANCE.createStationTime();
        time.setStation(rails.name(run.station[call]));
        time.setArrival(run.arrival[call]);
        time.setDeparture(run.departure[call]);
        train.getTimes().add(time);
        time.setTrack(run.halts[call].details().track());
        if (run.timed[call] && (!run.stops[call] || run.halts[call].details().exact())) {
          exact.add(time);
        }
      }
      times.add(train);
    }
    return times;
  }

  private Station station(EstimatedRun run, int call) {
    return stations.get(rails.line(run, call)).get(run.station[call]);
  }

  private void name(List<EstimatedRun> ofOneLine) {
    UniqueNames names = new UniqueNames();
    List<String> renamed = new ArrayList<>();
    for (EstimatedRun run : ofOneLine) {
      run.name = names.unique(run.name);
      if (!run.name.equals(run.working.name())) {
        renamed.add(run.name);
      }
    }
    report.assume("Trains that share a name are numbered", renamed);
  }

  /** One train's last departure is the next one's first arrival. Without the time, no turn. */
  private static void handOver(EstimatedRun run) {
    EstimatedRun next = run.turnsInto;
    int last = run.calls() - 1;
    if (next.departure[0] < run.arrival[last]) {
      run.turnsInto = null;
      next.turnsFrom = null;
    } else {
      run.departure[last] = Math.min(run.departure[last], next.departure[0]);
      next.arrival[0] = run.departure[last];
    }
  }

  private void addStations(int headway) {
    List<StationNeeds> needs = Stream.generate(StationNeeds::new).limit(rails.stations()).toList();
    for (EstimatedRun run : runs) {
      for (int call = 0; call < run.calls(); call++) {
        needs.get(run.station[call]).add(run, call);
      }
    }
    int leastGap = Math.min(headway, rounded ? LEAST_ROUNDED_GAP : 1);
    Set<String> closer = new LinkedHashSet<>();
    Set<String> wider = new LinkedHashSet<>();
    for (PublishedLine published : source.lines()) {
      Line line = MareyFactory.eINSTANCE.createLine();
      line.setName(published.name());
      Map<Integer, Station> byNumber = new HashMap<>();
      for (SourceStation place : published.places()) {
        int number = rails.number(place.name());
        if (number < from || number > to) {
          continue;
        }
        Station station = station(place);
        station.setJunction(rails.junction(lines.size(), number));
        StationLayout layout = place.layout();
        int tracks = Math.max(assumptions.tracks(), needs.get(number).tracks(leastGap));
        station.setTracks(layout.tracks() > 0 ? 0 : tracks);
        station.setSharedTracks(layout.tracks());
        int usual =
            assumptions.headway() == null
                ? Objects.requireNonNullElse(layout.headway(), headway)
                : headway;
        station.setHeadway(
            assumptions.headway() == null ? needs.get(number).headway(leastGap, usual) : usual);
        List<Station> before = line.getStations();
        if (!before.isEmpty()
            && layout.singleTo().contains(before.get(before.size() - 1).getName())) {
          station.setSection(SectionKind.SINGLE);
        }
        line.getStations().add(station);
        byNumber.put(number, station);
        if (station.getHeadway() < usual) {
          closer.add(place.name() + " (" + Clock.formatDuration(station.getHeadway()) + ")");
        }
        if (station.getTracks() > assumptions.tracks()) {
          wider.add(place.name() + " (" + station.getTracks() + ")");
        }
      }
      lines.add(line);
      stations.add(byNumber);
    }
    report.assume("A shorter headway where the published trains follow closer", closer);
    report.assume("More tracks where the times show an overtake, or trains side by side", wider);
  }

  private static Station station(SourceStation place) {
    Station station = MareyFactory.eINSTANCE.createStation();
    station.setName(place.name());
    station.setKm(place.km());
    station.setLatitude(place.latitude());
    station.setLongitude(place.longitude());
    return station;
  }

  private void reportWaits() {
    List<String> early = new ArrayList<>();
    List<String> held = new ArrayList<>();
    for (EstimatedRun run : runs) {
      for (int call = 0; call < run.calls(); call++) {
        if (!run.arrivalTimed[call]
            && run.dwell(call) > (run.stops[call] ? assumptions.dwell() : 0)) {
          (run.stops[call] ? early : held).add(run.name + " at " + rails.name(run.station[call]));
        }
      }
    }
    report.assume("A train arrives before its one published time to be overtaken", early);
    report.assume("A train waits to be overtaken where it has no published stop", held);
  }
}
