package org.marey.solver.mip;

import static org.marey.solver.mip.MipBuilder.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.marey.solver.snapshot.Corridor;

/**
 * Writes the rows that keep a station's trains within its tracks: equations (14) and (16) of the
 * paper in docs/method.md, either exact or as they are printed there.
 */
final class CapacityRows {
  /** Equation (14) has a row for each set of one train more than there are tracks. */
  private static final int MOST_SETS = 1_000_000;

  private final Corridor corridor;
  private final boolean printed;
  private final MipBuilder mip;

  /** By station and train. */
  private final Map<Integer, Map<Integer, MipBuilder.Row>> company = new TreeMap<>();

  /** By station, train and later train in the plan: the overtakes between the two. */
  private final Map<Integer, Map<Integer, Map<Integer, List<Integer>>>> overtakes = new TreeMap<>();

  private int sets;

  CapacityRows(Corridor corridor, boolean printed, MipBuilder mip) {
    this.corridor = corridor;
    this.printed = printed;
    this.mip = mip;
  }

  /** Notes the variables that say that the second train finds the leader in the station. */
  void add(int leader, int second, int station, int overtaken, int shared) {
    if (overtaken == NEVER && shared == NEVER) {
      return;
    }
    row(second, station).plus(1, overtaken).plus(1, shared);
    if (printed) {
      row(leader, station).plus(1, overtaken).plus(1, shared);
    }
    if (printed && overtaken != NEVER) {
      overtakes
          .computeIfAbsent(station, key -> new TreeMap<>())
          .computeIfAbsent(Math.min(leader, second), key -> new TreeMap<>())
          .computeIfAbsent(Math.max(leader, second), key -> new ArrayList<>())
          .add(overtaken);
    }
  }

  /** False if stopped, or if there are too many rows. */
  boolean write(BooleanSupplier stop) {
    company.forEach(
        (station, rows) ->
            rows.values().forEach(row -> row.atMost(corridor.station(station).tracks() - 1)));
    for (int station : overtakes.keySet()) {
      for (int train : overtakes.get(station).keySet()) {
        if (!extend(station, new ArrayList<>(List.of(train)), stop)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Only a set in which every pair may overtake can break (14). */
  private boolean extend(int station, List<Integer> set, BooleanSupplier stop) {
    if (++sets > MOST_SETS || stop.getAsBoolean()) {
      return false;
    }
    if (set.size() > corridor.station(station).tracks()) {
      MipBuilder.Row row = mip.row(Family.MUTUAL_OVERTAKES);
      for (int train : set) {
        for (int other : set) {
          partners(station, train).getOrDefault(other, List.of()).forEach(x -> row.plus(1, x));
        }
      }
      row.atMost(set.size() * (set.size() - 1) / 2 - 1);
      return true;
    }
    for (int next : partners(station, set.get(set.size() - 1)).keySet()) {
      if (set.stream().allMatch(train -> partners(station, train).containsKey(next))) {
        set.add(next);
        if (!extend(station, set, stop)) {
          return false;
        }
        set.remove(set.size() - 1);
      }
    }
    return true;
  }

  private Map<Integer, List<Integer>> partners(int station, int train) {
    return overtakes.get(station).getOrDefault(train, Map.of());
  }

  private MipBuilder.Row row(int train, int station) {
    return company
        .computeIfAbsent(station, key -> new TreeMap<>())
        .computeIfAbsent(train, key -> mip.row(Family.CAPACITY));
  }
}
