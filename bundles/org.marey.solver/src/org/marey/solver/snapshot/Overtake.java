package org.marey.solver.snapshot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Two trains come to a station over the same section, and the later one leaves first. */
public record Overtake(int overtaken, int overtaker, int station) {
  /** All overtakes of a schedule, station by station, in the order of the overtakers' arrivals. */
  public static List<Overtake> in(Schedule schedule) {
    Network network = schedule.network();
    List<Stay> stays = new ArrayList<>();
    for (int train = 0; train < network.trains().size(); train++) {
      for (int call = 1; call <= network.train(train).lastCall(); call++) {
        stays.add(
            new Stay(
                train,
                call,
                network.train(train).call(call).station(),
                schedule.arrivalOfCall(train, call),
                schedule.departureOfCall(train, call)));
      }
    }
    stays.sort(Comparator.comparingInt(Stay::station).thenComparingInt(Stay::arrival));
    List<Overtake> overtakes = new ArrayList<>();
    List<Stay> present = new ArrayList<>();
    for (Stay stay : stays) {
      present.removeIf(other -> other.station != stay.station || other.departure <= stay.arrival);
      for (Stay other : present) {
        if (other.arrival < stay.arrival
            && other.departure > stay.departure
            && isPossible(network, other.train, other.call, stay.train, stay.call)) {
          overtakes.add(new Overtake(other.train, stay.train, stay.station));
        }
      }
      present.add(stay);
    }
    return overtakes;
  }

  /**
   * Whether a change of order between two calls counts as an overtake: two strangers come in over
   * the same section and leave in the same direction, and neither turns there.
   */
  public static boolean isPossible(Network network, int train, int call, int other, int otherCall) {
    NetworkCall one = network.train(train).call(call);
    NetworkCall another = network.train(other).call(otherCall);
    return call > 0
        && one.section() == another.section()
        && one.station() == another.station()
        && network.areStrangers(train, other)
        && !turns(network, train, call)
        && !turns(network, other, otherCall)
        && network.leavesForward(train, call) == network.leavesForward(other, otherCall);
  }

  private static boolean turns(Network network, int train, int call) {
    return call == network.train(train).lastCall() && network.turnsInto(train) != Network.NO_TRAIN;
  }

  private record Stay(int train, int call, int station, int arrival, int departure) {}
}
