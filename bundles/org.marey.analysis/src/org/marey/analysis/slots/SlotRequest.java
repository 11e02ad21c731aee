package org.marey.analysis.slots;

import java.util.ArrayList;
import java.util.List;
import org.marey.analysis.Period;
import org.marey.analysis.answer.TrainKey;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Schedule;

/**
 * Asks for one more train, with the running times, dwells and weight of another.
 *
 * @param timetable of the whole plan
 * @param like the other train
 * @param extra the new one, whose windows do not count
 * @param window for its departure from the first station, both ends included
 * @param step it is requested at the start of the window, and then every so many seconds
 * @param most how many slots to give
 */
public record SlotRequest(
    Schedule timetable,
    TrainKey like,
    NetworkTrain extra,
    Period window,
    boolean moveOthers,
    int step,
    int most) {
  /** Timetables are made to the minute. */
  public static final int DEFAULT_STEP = 60;

  /** As many as can be told apart in a diagram. */
  public static final int DEFAULT_MOST = 5;

  /** The name of the new train's first station. */
  String origin() {
    return timetable.network().station(extra.call(0).station()).name();
  }

  /** The network with the new train as its last, which leaves between these times. */
  Network joining(Network others, int earliest, int latest) {
    List<NetworkCall> calls = new ArrayList<>();
    for (NetworkCall call : extra.calls()) {
      calls.add(
          call.withLimits(
              calls.isEmpty()
                  ? call.limits().withWindow(earliest, latest)
                  : call.limits().withWindow(0, Call.NO_LATEST)));
    }
    List<NetworkTrain> trains = new ArrayList<>(others.trains());
    trains.add(extra.withCalls(calls));
    return others.withTrains(trains, others.links());
  }

  /** The part of such a network that has the new train. */
  Network partOf(Network joined) {
    return joined.parts().stream()
        .filter(
            part -> TrainKey.of(part.train(part.trains().size() - 1)).equals(TrainKey.of(extra)))
        .findFirst()
        .orElseThrow();
  }
}
