package org.marey.solver.snapshot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Two trains come to a station from the one before, and the later one leaves first. */
public record Overtake(int overtaken, int overtaker, int station) {
  /** All overtakes of a schedule, station by station, in the order of the overtakers' arrivals. */
  public static List<Overtake> in(Schedule schedule) {
    Corridor corridor = schedule.corridor();
    List<Overtake> overtakes = new ArrayList<>();
    for (int index = 1; index < corridor.stations().size(); index++) {
      int station = index;
      List<Integer> arrivals = new ArrayList<>();
      for (int train = 0; train < corridor.trains().size(); train++) {
        if (corridor.train(train).runsInto(station)) {
          arrivals.add(train);
        }
      }
      arrivals.sort(Comparator.comparingInt(train -> schedule.arrival(train, station)));
      List<Integer> present = new ArrayList<>();
      for (int train : arrivals) {
        int arrival = schedule.arrival(train, station);
        present.removeIf(other -> schedule.departure(other, station) <= arrival);
        for (int other : present) {
          if (schedule.arrival(other, station) < arrival
              && schedule.departure(other, station) > schedule.departure(train, station)) {
            overtakes.add(new Overtake(other, train, station));
          }
        }
        present.add(train);
      }
    }
    return overtakes;
  }
}
