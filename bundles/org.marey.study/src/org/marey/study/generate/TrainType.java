package org.marey.study.generate;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.marey.model.Line;
import org.marey.model.MareyFactory;
import org.marey.model.PatternCall;
import org.marey.model.Station;
import org.marey.model.StoppingPattern;

/** Says how one kind of train runs in the generated networks. */
enum TrainType {
  EXPRESS(3, 125, 45, 900, 75),
  LOCAL(2, 90, 45, 900, 0),
  FREIGHT(1, 70, 0, 1500, 135);

  private static final int START_OR_STOP_SECONDS = 20;
  private static final double RUN_ALLOWANCE = 1.4;

  final int weight;
  private final int kmPerHour;
  private final int dwell;
  private final int longestDwell;
  private final int stopLoss;

  TrainType(int weight, int kmPerHour, int dwell, int longestDwell, int stopLoss) {
    this.weight = weight;
    this.kmPerHour = kmPerHour;
    this.dwell = dwell;
    this.longestDwell = longestDwell;
    this.stopLoss = stopLoss;
  }

  /**
   * Adds a pattern to the line of the route's first station. It may be held at any station.
   *
   * @param route every station on the way; a junction twice where the line changes, once for each
   * @param stops besides the two ends
   * @param losesTime whether being held where it does not stop costs it a stop loss
   */
  StoppingPattern addPattern(
      String name, List<Station> route, Predicate<Station> stops, boolean losesTime) {
    StoppingPattern pattern = MareyFactory.eINSTANCE.createStoppingPattern();
    pattern.setName(name);
    pattern.setType(toString());
    boolean stopped = true;
    for (int index = 0; index < route.size(); index++) {
      Station station = route.get(index);
      Station before = route.get(Math.max(0, index - 1));
      if (before.eContainer() != station.eContainer()) {
        continue;
      }
      boolean halts = index == 0 || index == route.size() - 1 || stops.test(station);
      PatternCall call = MareyFactory.eINSTANCE.createPatternCall();
      call.setStation(station);
      call.setMinDwell(halts ? dwell : 0);
      call.setMaxDwell(longestDwell);
      call.setStopLoss(losesTime && !halts ? stopLoss : 0);
      if (index > 0) {
        double run =
            Math.abs(station.getKm() - before.getKm()) * 3600 / kmPerHour
                + START_OR_STOP_SECONDS * ((stopped ? 1 : 0) + (halts ? 1 : 0));
        call.setMinRun((int) Math.round(run));
        call.setMaxRun((int) Math.round(run * RUN_ALLOWANCE));
      }
      pattern.getCalls().add(call);
      stopped = halts;
    }
    ((Line) route.get(0).eContainer()).getPatterns().add(pattern);
    return pattern;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
