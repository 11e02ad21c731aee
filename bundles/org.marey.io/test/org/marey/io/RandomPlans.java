package org.marey.io;

import java.util.List;
import java.util.Random;
import org.marey.model.Dispatch;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Origin;
import org.marey.model.PatternCall;
import org.marey.model.Plan;
import org.marey.model.Series;
import org.marey.model.SeriesException;
import org.marey.model.Service;
import org.marey.model.Station;
import org.marey.model.StationTime;
import org.marey.model.StoppingPattern;
import org.marey.model.Timetable;
import org.marey.model.Train;
import org.marey.model.TrainCall;
import org.marey.model.TrainRun;
import org.marey.model.trains.PlannedTrain;
import org.marey.model.trains.Trains;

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
    for (String each : names(0, 3)) {
      Train train = service(FACTORY.createTrain(), each, line);
      overrides(train, train.getCalls());
      line.getTrains().add(train);
    }
    names(0, 2).forEach(each -> line.getSeries().add(series(each, line)));
    return line;
  }

  private StoppingPattern pattern(String name, List<Station> stations) {
    StoppingPattern pattern = FACTORY.createStoppingPattern();
    pattern.setName(name);
    pattern.setType(maybe(name()));
    pattern.setColour(maybe("#00AAff"));
    boolean forward = random.nextBoolean();
    for (int place = random.nextInt(stations.size() - 1); place < stations.size(); place++) {
      PatternCall call = FACTORY.createPatternCall();
      call.setStation(stations.get(forward ? place : stations.size() - 1 - place));
      call.setMinRun(minimum());
      call.setMaxRun(maximum());
      call.setMinDwell(minimum());
      call.setMaxDwell(maximum());
      pattern.getCalls().add(call);
    }
    return pattern;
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
    for (PatternCall shared : service.getPattern().getCalls()) {
      if (random.nextBoolean()) {
        TrainCall call = FACTORY.createTrainCall();
        call.setStation(shared.getStation());
        call.setEarliestDeparture(maybe(time()));
        call.setLatestDeparture(maybe(time()));
        call.setPinnedDeparture(maybe(maybe(time())));
        call.setMinRun(maybe(maybe(minimum())));
        call.setMaxDwell(maybe(maybe(maximum())));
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
