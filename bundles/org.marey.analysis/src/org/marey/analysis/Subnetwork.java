package org.marey.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.marey.analysis.answer.TrainKey;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.Network;

/** Takes some trains out of a network, to ask about them alone. */
public final class Subnetwork {
  private Subnetwork() {}

  /** These trains in the order given, with the links among them. A corridor stays one. */
  public static Network of(Network network, List<Integer> trains) {
    if (network.corridor().isPresent()) {
      Corridor corridor = network.corridor().get();
      return Network.of(corridor.withTrains(trains.stream().map(corridor::train).toList()));
    }
    int[] place = new int[network.trains().size()];
    Arrays.fill(place, Network.NO_TRAIN);
    for (int index = 0; index < trains.size(); index++) {
      place[trains.get(index)] = index;
    }
    return network.withTrains(
        trains.stream().map(network::train).toList(),
        network.links().stream()
            .filter(link -> place[link.train()] >= 0 && place[link.toTrain()] >= 0)
            .map(link -> link.between(place[link.train()], place[link.toTrain()]))
            .toList());
  }

  /** The trains of one of the network's parts, on the network's own stations and sections. */
  public static Network ofPart(Network network, Network part) {
    Set<TrainKey> keys = part.trains().stream().map(TrainKey::of).collect(Collectors.toSet());
    return where(network, train -> keys.contains(TrainKey.of(network.train(train))));
  }

  /** The {@link #workings} that have such a train. */
  public static Network where(Network network, IntPredicate wanted) {
    return ofWorkings(
        network,
        workings(network).stream().filter(one -> one.stream().anyMatch(wanted::test)).toList());
  }

  /** The trains of these workings, in plan order, which breaks the ties of a fixed dispatch. */
  public static Network ofWorkings(Network network, List<List<Integer>> workings) {
    return of(network, workings.stream().flatMap(List::stream).sorted().toList());
  }

  /**
   * The trains that one set of vehicles runs, for each set. Only whole workings can be left out
   * without binding the rest, since a turn exempts its two trains from rules.
   */
  public static List<List<Integer>> workings(Network network) {
    List<List<Integer>> workings = new ArrayList<>();
    for (int first = 0; first < network.trains().size(); first++) {
      if (network.turnsFrom(first) == Network.NO_TRAIN) {
        workings.add(
            Stream.iterate(first, train -> train != Network.NO_TRAIN, network::turnsInto).toList());
      }
    }
    return workings;
  }
}
