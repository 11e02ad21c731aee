package org.marey.analysis.slots;

import java.util.ArrayList;
import java.util.List;
import org.marey.analysis.Journey;
import org.marey.analysis.Period;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;

/**
 * One more train, with the stations, running times, dwells and weight of another.
 *
 * @param like in the timetable that the train is to join
 * @param window for its departure from the first station, both ends included
 * @param step it is requested at the start of the window, and then every so many seconds
 * @param most how many slots to give
 */
public record SlotRequest(
    Journey like, String name, Period window, boolean moveOthers, int step, int most) {
  /** Timetables are made to the minute. */
  public static final int DEFAULT_STEP = 60;

  /** As many as can be told apart in a diagram. */
  public static final int DEFAULT_MOST = 5;

  /** The new train, leaving between these times. */
  CorridorTrain train(int earliest, int latest) {
    List<Call> calls = new ArrayList<>();
    for (Call call : like.train().calls()) {
      calls.add(
          calls.isEmpty() ? call.withWindow(earliest, latest) : call.withWindow(0, Call.NO_LATEST));
    }
    return new CorridorTrain(name, like.train().weight(), like.train().firstStation(), calls);
  }

  /** The corridor with the new train as its last. */
  Corridor joining(Corridor others, int earliest, int latest) {
    List<CorridorTrain> trains = new ArrayList<>(others.trains());
    trains.add(train(earliest, latest));
    return others.withTrains(trains);
  }
}
