package org.marey.engine.search.legs;

import java.util.Arrays;
import org.marey.engine.search.corridor.CorridorEvents;
import org.marey.engine.search.network.NetworkModel;

/**
 * Each train's limits as rows by point, so that the trains can be compared with one situation
 * quickly. Immutable.
 */
final class TrainLimits {
  /** Later than any event, and small enough to subtract from its negative. */
  static final int NEVER = 1 << 29;

  final NetworkModel model;
  final StationSlots stationSlots;
  final int trains;
  final int points;
  final int[] first;
  final int[] last;
  final int[] weight;
  final int[][] floor;
  final int[][] ceiling;
  final int[][] minGap;
  final int[][] maxGap;

  /** The latest time at a point from which a train still finishes without delay. */
  final int[][] onTime;

  /** Per train number, the least floor among the trains from it on. */
  final int[][] floorFrom;

  /** The points at which trains start. */
  final int[] starts;

  private final boolean relaxed;

  /** Where {@code relaxed}, a train may stand for any time wherever it can be overtaken. */
  TrainLimits(NetworkModel model, boolean relaxed) {
    this.model = model;
    this.relaxed = relaxed;
    stationSlots = new StationSlots(model);
    trains = model.trains();
    points = 2 * stationSlots.stations;
    first = new int[trains];
    last = new int[trains];
    weight = new int[trains];
    floor = new int[trains][points];
    ceiling = new int[trains][points];
    minGap = new int[trains][points];
    maxGap = new int[trains][points];
    onTime = new int[trains][points];
    floorFrom = new int[trains + 1][points];
    Arrays.fill(floorFrom[trains], NEVER);
    for (int train = trains - 1; train >= 0; train--) {
      copyLimits(train);
    }
    starts = Arrays.stream(first).distinct().toArray();
  }

  boolean isRelaxed() {
    return relaxed;
  }

  boolean passes(int train, int point) {
    return first[train] <= point && point <= last[train];
  }

  /** To be overtaken, a train must be able to stand for two headways. */
  boolean mayStand(int train, int arrival) {
    return stationSlots.isSiding[arrival >> 1]
        && maxGap[train][arrival] >= 2L * stationSlots.headway[arrival >> 1];
  }

  /** The least weighted delay of a train that is at the point no earlier than that. */
  long delay(int train, int point, int time) {
    return (long) weight[train] * Math.max(0, time - onTime[train][point]);
  }

  private void copyLimits(int train) {
    CorridorEvents events = model.shortcuts().events();
    int start = events.firstPoint(train);
    first[train] = model.shortcuts().isOpenStart(start >> 1) ? start + 1 : start;
    last[train] = events.lastPoint(train);
    weight[train] = events.corridor().train(train).weight();
    floorFrom[train] = floorFrom[train + 1].clone();
    for (int point = last[train]; point >= first[train]; point--) {
      int event = events.at(train, point);
      floor[train][point] = events.floor(event);
      ceiling[train][point] = Math.min(events.ceiling(event), NEVER);
      minGap[train][point] = events.minGap(event);
      maxGap[train][point] = Math.min(events.maxGap(event), NEVER);
      if (relaxed && point % 2 == 0 && mayStand(train, point)) {
        maxGap[train][point] = NEVER;
      }
      onTime[train][point] =
          point == last[train]
              ? events.floor(event)
              : onTime[train][point + 1] - events.minGap(event);
      floorFrom[train][point] = Math.min(floorFrom[train][point], events.floor(event));
    }
  }
}
