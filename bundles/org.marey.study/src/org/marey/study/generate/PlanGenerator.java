package org.marey.study.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.marey.base.InputException;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.PatternCall;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.Train;
import org.marey.model.TrainCall;

/**
 * Generates seeded corridors after the published recipe: on 12 stations and 40 km, a local takes
 * about 52 minutes and an express, which stops three times, about 32.
 */
public final class PlanGenerator {
  private static final MareyFactory FACTORY = MareyFactory.eINSTANCE;
  private static final double MEAN_SECTION_KM = 40.0 / 11;
  private static final double SECONDS_PER_KM = 43.5;
  private static final int START_OR_STOP_LOSS = 30;
  private static final double RUN_ALLOWANCE = 1.3;
  private static final int LOCAL_DWELL = 72;
  private static final int EXPRESS_DWELL = 60;
  private static final int LONGEST_DWELL = 600;

  private final Recipe recipe;
  private final Random random;
  private final Line line = FACTORY.createLine();
  private final Map<String, StoppingPattern> patterns = new HashMap<>();

  private PlanGenerator(Recipe recipe, long seed) {
    this.recipe = recipe;
    random = random(seed);
  }

  /** Neighbouring seeds would otherwise start with nearly the same numbers. */
  static Random random(long seed) {
    return new Random(seed * 0x9E3779B97F4A7C15L >>> 16);
  }

  /**
   * The same recipe and seed give the same plan everywhere. The stations do not depend on the
   * trains, so one seed gives a series of plans on one line.
   *
   * @throws InputException if the recipe is past Marey's limits
   */
  public static Plan generate(Recipe recipe, long seed) throws InputException {
    recipe.validate();
    PlanGenerator generator = new PlanGenerator(recipe, seed);
    generator.addStations();
    generator.addTrains();
    Plan plan = FACTORY.createPlan();
    plan.setName(recipe.trains() + " trains, seed " + seed);
    plan.getLines().add(generator.line);
    return plan;
  }

  private void addStations() {
    line.setName("L1");
    int last = recipe.stations() - 1;
    double[] reach = new double[last + 1];
    for (int index = 1; index <= last; index++) {
      reach[index] = reach[index - 1] + 1 + random.nextDouble();
    }
    for (int index = 0; index <= last; index++) {
      Station station = FACTORY.createStation();
      station.setName(numbered("S", index + 1, Math.max(10, last + 1)));
      station.setKm(Math.round(reach[index] / reach[last] * last * MEAN_SECTION_KM * 10) / 10.0);
      station.setTracks(index == 0 || index == last ? Math.min(2, recipe.tracks()) : drawTracks());
      station.setHeadway(random.nextInt(3) == 0 ? 90 : 60);
      line.getStations().add(station);
    }
  }

  /** Nearly half the stations have one track; of the rest, fewer have many. */
  private int drawTracks() {
    if (recipe.tracks() == 1 || random.nextDouble() < 0.45) {
      return 1;
    }
    return 2 + Math.min(random.nextInt(recipe.tracks() - 1), random.nextInt(recipe.tracks() - 1));
  }

  private void addTrains() {
    List<Boolean> slowed = draw(recipe.slowedPercent());
    List<Boolean> shortened = draw(recipe.shortPercent());
    int quarter = recipe.stations() / 4;
    for (int index = 0; index < recipe.trains(); index++) {
      boolean express = index % 3 == 2;
      int first = 0;
      int last = recipe.stations() - 1;
      if (shortened.get(index) && random.nextBoolean()) {
        first += quarter;
      } else if (shortened.get(index)) {
        last -= quarter;
      }
      Train train = FACTORY.createTrain();
      train.setName(numbered("T", index + 1, Math.max(100, recipe.trains())));
      train.setPattern(pattern(express, first, last));
      if (recipe.weighted()) {
        train.setWeight(express ? 3 : 1 + random.nextInt(2));
      }
      addCall(train, line.getStations().get(first))
          .setEarliestDeparture(Recipe.FIRST_DEPARTURE + index * recipe.interval());
      if (slowed.get(index)) {
        slow(train, 1 + random.nextDouble());
      }
      line.getTrains().add(train);
    }
  }

  /** For each train, whether it is among the given percentage. */
  private List<Boolean> draw(int percent) {
    List<Boolean> chosen = new ArrayList<>(Collections.nCopies(recipe.trains(), false));
    Collections.fill(chosen.subList(0, (recipe.trains() * percent + 50) / 100), true);
    Collections.shuffle(chosen, random);
    return chosen;
  }

  private StoppingPattern pattern(boolean express, int first, int last) {
    List<Station> route = line.getStations().subList(first, last + 1);
    String type = express ? "express" : "local";
    String name =
        route.size() == recipe.stations()
            ? type
            : type + " " + route.get(0).getName() + "-" + route.get(last - first).getName();
    return patterns.computeIfAbsent(name, absent -> addPattern(name, type, express, route));
  }

  private StoppingPattern addPattern(
      String name, String type, boolean express, List<Station> route) {
    StoppingPattern pattern = FACTORY.createStoppingPattern();
    pattern.setName(name);
    pattern.setType(type);
    Station interchange = line.getStations().get(recipe.stations() * 2 / 3);
    PatternCall before = null;
    for (Station station : route) {
      PatternCall call = FACTORY.createPatternCall();
      call.setStation(station);
      boolean stops =
          !express
              || before == null
              || station == interchange
              || station == route.get(route.size() - 1);
      if (stops) {
        call.setMinDwell(express ? EXPRESS_DWELL : LOCAL_DWELL);
        call.setMaxDwell(LONGEST_DWELL);
      }
      if (before != null) {
        double run =
            (station.getKm() - before.getStation().getKm()) * SECONDS_PER_KM
                + (stops ? START_OR_STOP_LOSS : 0)
                + (before.getMaxDwell() > 0 ? START_OR_STOP_LOSS : 0);
        call.setMinRun((int) Math.round(run));
        call.setMaxRun((int) Math.round(run * RUN_ALLOWANCE));
      }
      pattern.getCalls().add(call);
      before = call;
    }
    line.getPatterns().add(pattern);
    return pattern;
  }

  private static void slow(Train train, double factor) {
    List<PatternCall> calls = train.getPattern().getCalls();
    for (PatternCall usual : calls.subList(1, calls.size())) {
      TrainCall call = addCall(train, usual.getStation());
      call.setMinRun((int) Math.round(usual.getMinRun() * factor));
      call.setMaxRun((int) Math.round(usual.getMaxRun() * factor));
    }
  }

  static TrainCall addCall(Train train, Station station) {
    TrainCall call = FACTORY.createTrainCall();
    call.setStation(station);
    train.getCalls().add(call);
    return call;
  }

  /** Padded to the width of the highest number, so that names sort in order. */
  static String numbered(String prefix, int number, int highest) {
    int width = Integer.toString(highest).length();
    return String.format(Locale.ROOT, "%s%0" + width + "d", prefix, number);
  }
}
