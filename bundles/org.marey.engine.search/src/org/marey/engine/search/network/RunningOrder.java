package org.marey.engine.search.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkTrain;

/**
 * Numbers the trains so that those that meet are close in number. Under fixed dispatch, trains from
 * one station stand in their dispatch order.
 */
final class RunningOrder {
  private RunningOrder() {}

  /** For each number, the train's index in the network. */
  static int[] of(Network network) {
    long[] keys = network.corridor().isPresent() ? keys(network.corridor().get()) : keys(network);
    List<Integer> order = new ArrayList<>();
    while (order.size() < keys.length) {
      order.add(order.size());
    }
    order.sort(Comparator.comparingLong(train -> keys[train]));
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The same network with those trains, in that order. No link may leave them. */
  static Network apply(int[] order, Network network) {
    int[] number = new int[network.trains().size()];
    Arrays.fill(number, Network.NO_TRAIN);
    List<NetworkTrain> trains = new ArrayList<>();
    for (int index : order) {
      number[index] = trains.size();
      trains.add(network.train(index));
    }
    List<Link> links = new ArrayList<>();
    for (Link link : network.links()) {
      if (number[link.train()] != Network.NO_TRAIN) {
        links.add(link.between(number[link.train()], number[link.toTrain()]));
      }
    }
    return network.withTrains(trains, links);
  }

  /** The time at which each train would be half way along its run. */
  private static long[] keys(Network network) {
    long[] keys = new long[network.trains().size()];
    for (int train = 0; train < keys.length; train++) {
      int[] departures = network.train(train).departuresAlone();
      keys[train] =
          (long) departures[0] + departures[network.fixedDispatch() ? 0 : departures.length - 1];
    }
    return keys;
  }

  /** The time at which each train would be half way along the line, or else at its start. */
  private static long[] keys(Corridor corridor) {
    int stations = corridor.stations().size();
    long[] seconds = new long[stations];
    int[] runs = new int[stations];
    for (CorridorTrain train : corridor.trains()) {
      for (int station = train.firstStation() + 1; train.visits(station); station++) {
        seconds[station] += train.call(station).minRun() + train.call(station).minDwell();
        runs[station]++;
      }
    }
    for (int station = 1; station < stations; station++) {
      seconds[station] = seconds[station - 1] + seconds[station] / Math.max(1, runs[station]);
    }
    long[] keys = new long[corridor.trains().size()];
    for (int index = 0; index < keys.length; index++) {
      CorridorTrain train = corridor.train(index);
      long start = train.requestedDeparture() - seconds[train.firstStation()];
      keys[index] =
          corridor.fixedDispatch()
              ? start
              : start + train.finishAlone() - seconds[train.lastStation()];
    }
    return keys;
  }
}
