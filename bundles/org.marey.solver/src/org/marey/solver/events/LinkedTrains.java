package org.marey.solver.events;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;

/** Finds the trains that links tie together. */
public final class LinkedTrains {
  private LinkedTrains() {}

  /** Each train is in one group. They come in the order of their first requested departures. */
  public static List<List<Integer>> groups(Network network) {
    List<List<Integer>> partners = new ArrayList<>();
    List<Integer> trains = new ArrayList<>();
    for (int train = 0; train < network.trains().size(); train++) {
      partners.add(new ArrayList<>());
      trains.add(train);
    }
    for (Link link : network.links()) {
      partners.get(link.train()).add(link.toTrain());
      partners.get(link.toTrain()).add(link.train());
    }
    trains.sort(Comparator.comparingInt(train -> network.train(train).requestedDeparture()));
    List<List<Integer>> groups = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int first : trains) {
      if (seen.get(first)) {
        continue;
      }
      seen.set(first);
      List<Integer> group = new ArrayList<>(List.of(first));
      for (int next = 0; next < group.size(); next++) {
        for (int partner : partners.get(group.get(next))) {
          if (!seen.get(partner)) {
            seen.set(partner);
            group.add(partner);
          }
        }
      }
      groups.add(group);
    }
    return groups;
  }
}
