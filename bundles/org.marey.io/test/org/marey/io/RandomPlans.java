package org.marey.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.marey.model.Crossing;
import org.marey.model.CrossingMove;
import org.marey.model.Dispatch;
import org.marey.model.Junction;
import org.marey.model.Line;
import org.marey.model.LinkEnd;
import org.marey.model.LinkKind;
import org.marey.model.MareyFactory;
import org.marey.model.Origin;
import org.marey.model.PatternCall;
import org.marey.model.Plan;
import org.marey.model.SectionKind;
import org.marey.model.Series;
import org.marey.model.SeriesException;
import org.marey.model.Service;
import org.marey.model.Station;
import org.marey.model.StationTime;
import org.marey.model.StoppingPattern;
import org.marey.model.Timetable;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.TrainLink;
import org.marey.model.TrainRun;
import org.marey.model.topology.Topology;
import org.marey.model.topology.Visit;
import org.marey.model.trains.PlannedLink;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;
import org.marey.model.validation.PlanValidator;

/** Valid plans with awkward names, and with few distinct values so that coincidences are common. */
final class RandomPlans {
  private static final MareyFactory FACTORY = MareyFactory.eINSTANCE;
  private static final List<String> NAMES =
      List.of(
          "=1+1",
          "'=1",
          "-",
          "'",
          "#",
          "a",
          "A",
          "a b",
          "x,y",
          "x;y;z;;;;;;;;;;;",
          "\"",
          "<b>&amp;",
          "کرج",
          "北京",
          "007",
          "1e5",
          "6:05",
          "@2",
          "NA",
          "line",
          "station",
          "_x000D_",
          "é",
          "e\u0301",
          "\uD83D\uDE86",
          "a|b",
          "sep=;",
          "1,200");

  private final Random random;

  RandomPlans(long seed) {
    random = new Random(seed);
  }

  Plan plan() {
    Plan plan = FACTORY.createPlan();
    plan.setFormatVersion(1);
    plan.setName(maybe(name()));
    plan.setNotes(
        maybe(" " + name() + "\r\n\t" + name().repeat(random.nextInt(9) == 0 ? 20_000 : 1)));
    plan.setDispatch(Dispatch.get(random.nextInt(2)));
    if (random.nextBoolean()) {
      plan.setPublication(FACTORY.createPublication());
      plan.getPublication().setAgency(maybe(name()));
    }
    names(0, 2).forEach(name -> plan.getLines().add(line(name)));
    names(0, 2).forEach(name -> plan.getTimetables().add(timetable(name, plan)));
    return plan;
  }

  /** Three lines that share names of stations, with routes that wander over them. */
  Plan network() {
    Plan plan = FACTORY.createPlan();
    List<String> places = names(4, 4);
    for (String name : names(3, 3)) {
      Line line = FACTORY.createLine();
      line.setName(name);
      List<String> order = new ArrayList<>(places);
      Collections.shuffle(order, random);
      order
          .subList(0, 2 + random.nextInt(3))
          .forEach(each -> line.getStations().add(networkStation(each)));
      plan.getLines().add(line);
    }
    Topology topology = new Topology(plan.getLines());
    for (Line line : plan.getLines()) {
      line.getStations().forEach(station -> join(station, topology));
      names(1, 2).forEach(each -> line.getPatterns().add(route(each, line, topology)));
      addServices(line);
      for (Series series : line.getSeries()) {
        series.setInterval(25_000 * (1 + random.nextInt(2)));
        series.setStrict(random.nextBoolean());
        series.setTolerance(minimum());
      }
    }
    List<PlannedTrain> trains =
        plan.getLines().stream().flatMap(line -> Trains.of(line).stream()).toList();
    for (int trial = 0; trial < 12 && !trains.isEmpty(); trial++) {
      TrainLink link = link(pick(trains), pick(trains));
      plan.getLinks().add(link);
      if (!PlanValidator.errors(plan).isEmpty()) {
        plan.getLinks().remove(link);
      }
    }
    names(0, 1).forEach(name -> plan.getTimetables().add(timetable(name, plan)));
    plan.setFormatVersion(2);
    return plan;
  }

  private Station networkStation(String name) {
    Station station = FACTORY.createStation();
    station.setName(name);
    station.setTracks(random.nextInt(2));
    station.setSharedTracks(2 + random.nextInt(2));
    station.setClearance(maybe(maximum()));
    station.setSection(pick(SectionKind.VALUES));
    station.setBlock(random.nextBoolean());
    station.setJunction(pick(Junction.VALUES));
    return station;
  }

  private void join(Station station, Topology topology) {
    Station place = topology.place(station);
    station.setTracks(place.getTracks());
    station.setSharedTracks(place.getSharedTracks());
    station.setClearance(place.getClearance());
    if (random.nextInt(4) == 0) {
      List<List<Station>> neighbours = List.copyOf(topology.neighbours(station).values());
      Crossing crossing = FACTORY.createCrossing();
      crossing.setMove(pick(CrossingMove.VALUES));
      crossing.setNeighbour(pick(neighbours).get(0));
      crossing.setOtherMove(pick(CrossingMove.VALUES));
      crossing.setOtherNeighbour(pick(neighbours).get(0));
      crossing.setGap(minimum());
      station.getCrossings().add(crossing);
    }
  }

  private StoppingPattern route(String name, Line line, Topology topology) {
    StoppingPattern pattern = FACTORY.createStoppingPattern();
    pattern.setName(name);
    Station station = pick(line.getStations());
    for (int left = 2 + random.nextInt(4); left > 0; left--) {
      PatternCall call = call(station);
      call.setUseTracks(maybe(tracks()));
      call.setStopWeight(random.nextInt(2));
      call.setStopLoss(minimum());
      pattern.getCalls().add(call);
      station = pick(pick(List.copyOf(topology.neighbours(station).values())));
    }
    return pattern;
  }

  private TrainLink link(PlannedTrain from, PlannedTrain to) {
    TrainLink link = FACTORY.createTrainLink();
    link.setKind(pick(LinkKind.VALUES));
    link.setMin(minimum() - minimum());
    link.setMax(maybe(maximum()));
    link.setRepeated(from.number() > 0 && to.number() > 0 && random.nextBoolean());
    boolean located = link.getKind() != LinkKind.TURN && random.nextBoolean();
    link.setFrom(end(from, located));
    link.setTo(end(to, located));
    return link;
  }

  private LinkEnd end(PlannedTrain train, boolean located) {
    LinkEnd end = FACTORY.createLinkEnd();
    end.setService(train.service());
    end.setNumber(train.number());
    if (located) {
      int first = new PlannedLink.End(train.service(), 0, pick(train.calls()).station()).call();
      end.setStation(train.calls().get(first).station());
    }
    return end;
  }

  private List<Integer> tracks() {
    return pick(List.of(List.of(), List.of(1), List.of(2, 1)));
  }

  private <T> T pick(List<T> values) {
    return values.get(random.nextInt(values.size()));
  }

  private Line line(String name) {
    Line line = FACTORY.createLine();
    line.setName(name);
    for (String each : names(2, 4)) {
      Station station = FACTORY.createStation();
      station.setName(each);
      station.setKm(maybe(random.nextInt(20_000) / 1000.0));
      station.setLatitude(maybe(random.nextDouble() - 0.5));
      station.setTracks(1 + random.nextInt(3));
      line.getStations().add(station);
    }
    names(1, 3).forEach(each -> line.getPatterns().add(pattern(each, line.getStations())));
    addServices(line);
    return line;
  }

  private void addServices(Line line) {
    for (String each : names(0, 3)) {
      Train train = service(FACTORY.createTrain(), each, line);
      overrides(train, train.getCalls());
      line.getTrains().add(train);
    }
    names(0, 2).forEach(each -> line.getSeries().add(series(each, line)));
  }

  private StoppingPattern pattern(String name, List<Station> stations) {
    StoppingPattern pattern = FACTORY.createStoppingPattern();
    pattern.setName(name);
    pattern.setType(maybe(name()));
    pattern.setColour(maybe("#00AAff"));
    boolean forward = random.nextBoolean();
    for (int place = random.nextInt(stations.size() - 1); place < stations.size(); place++) {
      pattern.getCalls().add(call(stations.get(forward ? place : stations.size() - 1 - place)));
    }
    return pattern;
  }

  private PatternCall call(Station station) {
    PatternCall call = FACTORY.createPatternCall();
    call.setStation(station);
    call.setMinRun(minimum());
    call.setMaxRun(maximum());
    call.setMinDwell(minimum());
    call.setMaxDwell(maximum());
    return call;
  }

  private <T extends Service> T service(T service, String name, Line line) {
    service.setName(name);
    service.setPattern(line.getPatterns().get(random.nextInt(line.getPatterns().size())));
    service.setWeight(1 + random.nextInt(2));
    return service;
  }

  private Series series(String name, Line line) {
    Series series = service(FACTORY.createSeries(), name, line);
    series.setFirst(time());
    series.setLast(series.getFirst() + time());
    series.setInterval(50_000);
    for (int number = 4; number > 0; number -= 1 + random.nextInt(3)) {
      SeriesException exception = FACTORY.createSeriesException();
      exception.setNumber(number);
      exception.setCancelled(random.nextInt(4) == 0);
      exception.setWeight(maybe(1 + random.nextInt(2)));
      overrides(series, exception.getCalls());
      series.getExceptions().add(exception);
    }
    return series;
  }

  private void overrides(Service service, List<TrainCall> calls) {
    for (Visit visit : Visit.of(service.getPattern())) {
      if (random.nextBoolean()) {
        TrainCall call = visit.newCall();
        call.setEarliestDeparture(maybe(time()));
        call.setLatestDeparture(maybe(time()));
        call.setPinnedDeparture(maybe(maybe(time())));
        call.setMinRun(maybe(maybe(minimum())));
        call.setMaxDwell(maybe(maybe(maximum())));
        if (visit.station().getSharedTracks() > 0) {
          call.setUseTracks(maybe(maybe(tracks())));
          call.setStopWeight(maybe(maybe(random.nextInt(2))));
          call.setStopLoss(maybe(maybe(minimum())));
        }
        calls.add(random.nextInt(calls.size() + 1), call);
      }
    }
  }

  private Timetable timetable(String name, Plan plan) {
    Timetable timetable = FACTORY.createTimetable();
    timetable.setName(name);
    timetable.setOrigin(Origin.get(random.nextInt(3)));
    timetable.setBound(maybe(9_000_000_000L));
    for (Line line : plan.getLines()) {
      for (PlannedTrain train : Trains.of(line)) {
        TrainRun run = FACTORY.createTrainRun();
        run.setLine(line.getName());
        run.setTrain(train.name());
        train.calls().forEach(call -> run.getTimes().add(stationTime(call.station().getName())));
        if (random.nextInt(5) == 0) {
          run.getTimes().add(stationTime("closed since"));
        }
        timetable.getRuns().add(random.nextInt(timetable.getRuns().size() + 1), run);
      }
    }
    return timetable;
  }

  private StationTime stationTime(String station) {
    StationTime time = FACTORY.createStationTime();
    time.setStation(station);
    time.setArrival(time() - minimum());
    time.setDeparture(time() * (1 + random.nextInt(99)));
    time.setTrack(random.nextInt(3));
    return time;
  }

  private int minimum() {
    return 30 * random.nextInt(2);
  }

  private int maximum() {
    return 30 + minimum();
  }

  private int time() {
    return 50_000 * random.nextInt(3);
  }

  private String name() {
    return NAMES.get(random.nextInt(NAMES.size()));
  }

  private List<String> names(int least, int most) {
    return random
        .ints(0, NAMES.size())
        .distinct()
        .limit(least + random.nextInt(most - least + 1))
        .mapToObj(NAMES::get)
        .toList();
  }

  private <T> T maybe(T value) {
    return random.nextBoolean() ? value : null;
  }
}
