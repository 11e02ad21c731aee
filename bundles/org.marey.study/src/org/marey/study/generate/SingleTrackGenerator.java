package org.marey.study.generate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.marey.base.InputException;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.Plan;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;
import org.marey.model.Train;

/** Generates seeded plans of one single-track line, with a train each way in every half hour. */
public final class SingleTrackGenerator {
  /** Unless the user asks for another number. */
  public static final int USUAL_TRAINS = 8;

  private static final int MOST_TRAINS = 3_000;
  private static final int STATIONS = 14;
  private static final int HALF_HOUR = 1800;
  private static final int SPREAD_MINUTES = 15;
  private static final List<TrainType> MIX =
      List.of(TrainType.LOCAL, TrainType.LOCAL, TrainType.EXPRESS, TrainType.FREIGHT);

  private final Random random;
  private final Plan plan = MareyFactory.eINSTANCE.createPlan();
  private final Line line;
  private final Map<String, StoppingPattern> patterns = new HashMap<>();

  private SingleTrackGenerator(long seed) {
    random = PlanGenerator.random(seed);
    line = GeneratedLines.addLine(plan, "Single", STATIONS, 4, 9, random);
  }

  /**
   * With one seed, a larger plan has the stations and the trains of a smaller one.
   *
   * @throws InputException if there are too few or too many trains
   */
  public static Plan generate(int trains, long seed) throws InputException {
    Recipe.requireWithin("The number of trains", trains, 1, MOST_TRAINS);
    SingleTrackGenerator generator = new SingleTrackGenerator(seed);
    generator.drawTracks();
    for (int index = 0; index < trains; index++) {
      generator.addTrain(index, PlanGenerator.numbered("T", index + 1, Math.max(100, trains)));
    }
    generator.plan.setName(trains + " trains on single track, seed " + seed);
    return generator.plan;
  }

  /** Each third of the line has a halt, and ends at a station that may have a third track. */
  private void drawTracks() {
    GeneratedLines.makeSingle(line);
    List<Station> stations = line.getStations();
    stations.get(0).setSharedTracks(3);
    for (int first = 1; first + 4 < STATIONS; first += 4) {
      stations.get(first + random.nextInt(3)).setSharedTracks(1);
      stations.get(first + 3).setSharedTracks(2 + random.nextInt(2));
    }
    stations.get(STATIONS - 1).setSharedTracks(3);
  }

  private void addTrain(int index, String name) {
    TrainType type = MIX.get(random.nextInt(MIX.size()));
    List<Station> route =
        index % 2 == 0 ? line.getStations() : GeneratedLines.reversed(line.getStations());
    Train train = MareyFactory.eINSTANCE.createTrain();
    train.setName(name);
    train.setWeight(type.weight);
    train.setPattern(
        patterns.computeIfAbsent(
            type + " from " + route.get(0).getName(),
            title -> type.addPattern(title, route, station -> stops(type, station), true)));
    PlanGenerator.addCall(train, route.get(0))
        .setEarliestDeparture(
            Recipe.FIRST_DEPARTURE + index / 2 * HALF_HOUR + 60 * random.nextInt(SPREAD_MINUTES));
    line.getTrains().add(train);
  }

  private static boolean stops(TrainType type, Station station) {
    return type == TrainType.LOCAL || type == TrainType.EXPRESS && station.getSharedTracks() > 2;
  }
}
