package org.marey.analysis.changes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.marey.analysis.answer.TrainKey;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkTrain;
import org.marey.solver.snapshot.Overtake;
import org.marey.solver.snapshot.Schedule;

/**
 * An overtake or a crossing, by the names of its trains and its place.
 *
 * @param train the one that overtakes, or that comes second to a crossing
 * @param where the line, and on a plain line its direction, for people to read
 */
public record Meeting(
    int time, TrainKey train, TrainKey other, String station, String line, String where) {
  /** A train in a station. Across a turn, it lasts for as long as the vehicles stand there. */
  private record Stay(int train, int station, int from, int until, int wayIn, int wayOut) {}

  /** Each at the time when the overtaker leaves. */
  public static List<Meeting> overtakes(Schedule schedule) {
    Network network = schedule.network();
    List<Meeting> meetings = new ArrayList<>();
    Overtake before = null;
    int call = 0;
    for (Overtake overtake : Overtake.in(schedule)) {
      // Trains that come back may overtake each other twice at one station.
      boolean again =
          before != null
              && before.station() == overtake.station()
              && before.overtaker() == overtake.overtaker()
              && before.overtaken() == overtake.overtaken();
      call = overtakersCall(schedule, overtake, again ? call + 1 : 1);
      before = overtake;
      NetworkTrain overtaker = network.train(overtake.overtaker());
      meetings.add(
          new Meeting(
              schedule.departureOfCall(overtake.overtaker(), call),
              TrainKey.of(overtaker),
              TrainKey.of(network.train(overtake.overtaken())),
              network.station(overtake.station()).name(),
              network.section(overtaker.call(call).section()).line(),
              network.corridor().isPresent()
                  ? network.title()
                  : network.section(overtaker.call(call).section()).line()));
    }
    return meetings;
  }

  /**
   * Two trains are in a station together, and one leaves into the single track from which the other
   * has come. Each is at the time when the second train is there.
   */
  public static List<Meeting> crossings(Schedule schedule) {
    Network network = schedule.network();
    List<Meeting> meetings = new ArrayList<>();
    if (network.corridor().isPresent()) {
      return meetings;
    }
    List<Stay> present = new ArrayList<>();
    for (Stay stay : stays(schedule)) {
      present.removeIf(other -> other.station != stay.station || other.until < stay.from);
      for (Stay other : present) {
        int section = isSingle(network, stay.wayIn, other.wayOut) ? stay.wayIn : other.wayIn;
        if (network.areStrangers(stay.train, other.train)
            && (isSingle(network, stay.wayIn, other.wayOut)
                || isSingle(network, other.wayIn, stay.wayOut))) {
          meetings.add(
              new Meeting(
                  stay.from,
                  TrainKey.of(network.train(stay.train)),
                  TrainKey.of(network.train(other.train)),
                  network.station(stay.station).name(),
                  network.section(section).line(),
                  network.section(section).line()));
        }
      }
      present.add(stay);
    }
    return meetings;
  }

  private static int overtakersCall(Schedule schedule, Overtake overtake, int first) {
    Network network = schedule.network();
    int fast = overtake.overtaker();
    int slow = overtake.overtaken();
    for (int call = first; call <= network.train(fast).lastCall(); call++) {
      if (network.train(fast).call(call).station() == overtake.station()) {
        for (int other = 1; other <= network.train(slow).lastCall(); other++) {
          if (Overtake.isPossible(network, slow, other, fast, call)
              && schedule.arrivalOfCall(slow, other) < schedule.arrivalOfCall(fast, call)
              && schedule.departureOfCall(slow, other) > schedule.departureOfCall(fast, call)) {
            return call;
          }
        }
      }
    }
    return first - 1;
  }

  private static boolean isSingle(Network network, int wayIn, int wayOut) {
    return wayIn == wayOut && wayIn != NetworkCall.NO_SECTION && network.section(wayIn).single();
  }

  private static List<Stay> stays(Schedule schedule) {
    Network network = schedule.network();
    List<Stay> stays = new ArrayList<>();
    for (int index = 0; index < network.trains().size(); index++) {
      NetworkTrain train = network.train(index);
      int before = network.turnsFrom(index);
      int after = network.turnsInto(index);
      for (int call = 0; call <= train.lastCall(); call++) {
        boolean last = call == train.lastCall();
        stays.add(
            new Stay(
                index,
                train.call(call).station(),
                call == 0 && before != Network.NO_TRAIN
                    ? schedule.arrivalOfCall(before, network.train(before).lastCall())
                    : schedule.arrivalOfCall(index, call),
                last && after != Network.NO_TRAIN
                    ? schedule.departureOfCall(after, 0)
                    : schedule.departureOfCall(index, call),
                train.call(call).section(),
                last ? NetworkCall.NO_SECTION : train.call(call + 1).section()));
      }
    }
    stays.sort(Comparator.comparingInt(Stay::station).thenComparingInt(Stay::from));
    return stays;
  }
}
