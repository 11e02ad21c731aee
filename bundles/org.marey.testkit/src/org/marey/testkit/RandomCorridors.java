package org.marey.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.marey.solver.snapshot.Call;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Direction;

/**
 * Seeded corridors for property tests. They are crowded and awkward on purpose: one to three
 * tracks, passes, short workings, identical trains, tight maximums, weights, windows, pins and both
 * kinds of dispatch. Some have no timetable.
 */
public final class RandomCorridors {
  private final SplittableRandom random;
  private final boolean windows;
  private final boolean weights;
  private final boolean shortWorkings;
  private final boolean tight;

  private RandomCorridors(long seed) {
    random = new SplittableRandom(seed);
    windows = random.nextInt(3) == 0;
    weights = random.nextInt(3) == 0;
    shortWorkings = random.nextBoolean();
    tight = random.nextBoolean();
  }

  /** Two to four trains on two to four stations: small enough for {@link BruteForce}. */
  public static Corridor tiny(long seed) {
    RandomCorridors maker = new RandomCorridors(seed);
    return maker.corridor(maker.random.nextInt(2, 5), maker.random.nextInt(2, 5));
  }

  /** Of a chosen size, with at least two stations. */
  public static Corridor of(long seed, int trains, int stations) {
    return new RandomCorridors(seed).corridor(trains, stations);
  }

  private Corridor corridor(int trainCount, int stationCount) {
    List<CorridorStation> stations = new ArrayList<>();
    for (int station = 0; station < stationCount; station++) {
      stations.add(
          new CorridorStation(
              "S" + (station + 1),
              List.of(1, 1, 2, 2, 2, 3).get(random.nextInt(6)),
              random.nextInt(1, 9)));
    }
    int period = trainCount * random.nextInt(2, 16);
    List<CorridorTrain> trains = new ArrayList<>();
    for (int index = 0; index < trainCount; index++) {
      CorridorTrain model =
          index > 0 && random.nextInt(3) == 0
              ? trains.get(random.nextInt(index))
              : train(stationCount);
      trains.add(request("T" + (index + 1), model, random.nextInt(period)));
    }
    return new Corridor("Line", Direction.FORWARD, stations, trains, random.nextInt(3) == 0);
  }

  private CorridorTrain train(int stations) {
    int first = shortWorkings && random.nextBoolean() ? random.nextInt(stations - 1) : 0;
    int last =
        shortWorkings && random.nextBoolean() ? random.nextInt(first + 1, stations) : stations - 1;
    int pace = random.nextInt(1, 25);
    List<Call> calls = new ArrayList<>();
    for (int station = first; station <= last; station++) {
      int run = station == first ? 0 : pace + random.nextInt(-1, 6);
      int margin = station == first ? 0 : random.nextInt(tight ? 3 : 12);
      boolean passes = random.nextInt(station == first || station == last ? 8 : 3) == 0;
      int dwell = passes ? 0 : random.nextInt(random.nextInt(4) == 0 ? 20 : 6);
      int wait = passes ? 0 : tight ? random.nextInt(20) : 60;
      calls.add(new Call(run, run + margin, dwell, dwell + wait, 0, Call.NO_LATEST));
    }
    return new CorridorTrain("", 1, first, calls);
  }

  private CorridorTrain request(String name, CorridorTrain model, int departure) {
    List<Call> calls = new ArrayList<>();
    int alone = departure;
    for (Call call : model.calls()) {
      boolean first = calls.isEmpty();
      alone += first ? 0 : call.minRun() + call.minDwell();
      boolean limited = windows && random.nextInt(5) == 0;
      alone += limited && !first ? random.nextInt(10) : 0;
      int latest =
          limited && random.nextInt(3) > 0
              ? alone + random.nextInt(2) * random.nextInt(40)
              : Call.NO_LATEST;
      calls.add(call.withWindow(first || limited ? alone : 0, latest));
    }
    return new CorridorTrain(name, weights ? random.nextInt(1, 5) : 1, model.firstStation(), calls);
  }
}
