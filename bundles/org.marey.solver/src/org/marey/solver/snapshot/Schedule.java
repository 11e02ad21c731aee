package org.marey.solver.snapshot;

import java.util.Arrays;

/**
 * Immutable times and tracks for all trains of one corridor, valid or not. Trains and stations are
 * indices into the corridor.
 */
public final class Schedule {
  /** The track of a train that has been given none. */
  public static final int NO_TRACK = 0;

  private static final int ARRIVAL = 0;
  private static final int DEPARTURE = 1;
  private static final int TRACK = 2;
  private static final int FIELDS = 3;

  private final Corridor corridor;
  private final int[] origins;
  private final int[] values;
  private final long delay;

  private Schedule(Builder builder) {
    corridor = builder.corridor;
    origins = builder.origins;
    values = builder.values.clone();
    delay = objective() - corridor.objectiveAlone();
  }

  /** Every train as if it ran alone, without tracks: the plan as requested, conflicts and all. */
  public static Schedule alone(Corridor corridor) {
    Builder builder = builder(corridor);
    for (int index = 0; index < corridor.trains().size(); index++) {
      CorridorTrain train = corridor.train(index);
      int departure = train.requestedDeparture();
      int station = train.firstStation();
      builder.times(index, station, departure - train.call(station).minDwell(), departure);
      while (++station <= train.lastStation()) {
        Call call = train.call(station);
        int arrival = departure + call.minRun();
        departure = Math.max(call.earliestDeparture(), arrival + call.minDwell());
        builder.times(index, station, Math.max(arrival, departure - call.maxDwell()), departure);
      }
      // A wait for a window that is too long for one section is taken further back.
      for (station = train.lastStation(); station > train.firstStation(); station--) {
        int leave = builder.arrival(index, station) - train.call(station).maxRun();
        if (leave > builder.departure(index, station - 1)) {
          Call before = train.call(station - 1);
          int dwell = station - 1 == train.firstStation() ? before.minDwell() : before.maxDwell();
          builder.times(
              index,
              station - 1,
              Math.max(builder.arrival(index, station - 1), leave - dwell),
              leave);
        }
      }
    }
    return builder.build();
  }

  /** Starts with all times at zero and no tracks. */
  public static Builder builder(Corridor corridor) {
    return new Builder(corridor);
  }

  /** Starts with these times and tracks. */
  public Builder toBuilder() {
    Builder builder = new Builder(corridor);
    System.arraycopy(values, 0, builder.values, 0, values.length);
    return builder;
  }

  /** Whose trains these are. */
  public Corridor corridor() {
    return corridor;
  }

  /** At its first station, when the train takes the track. */
  public int arrival(int train, int station) {
    return values[slot(corridor, origins, train, station) + ARRIVAL];
  }

  /** At its last station, when the train clears the track. */
  public int departure(int train, int station) {
    return values[slot(corridor, origins, train, station) + DEPARTURE];
  }

  /** From 1, or {@link #NO_TRACK}. */
  public int track(int train, int station) {
    return values[slot(corridor, origins, train, station) + TRACK];
  }

  /** The weighted sum of the trains' delays, in seconds. */
  public long delay() {
    return delay;
  }

  /** How much later than running alone the train finishes, in seconds, without its weight. */
  public int delay(int train) {
    return departure(train, corridor.train(train).lastStation())
        - corridor.train(train).finishAlone();
  }

  /** The weighted sum of departures from the last station. */
  public long objective() {
    long sum = 0;
    for (int index = 0; index < origins.length; index++) {
      CorridorTrain train = corridor.train(index);
      sum += (long) train.weight() * departure(index, train.lastStation());
    }
    return sum;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Schedule schedule
        && Arrays.equals(values, schedule.values)
        && corridor.equals(schedule.corridor);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  private static int slot(Corridor corridor, int[] origins, int train, int station) {
    if (!corridor.train(train).visits(station)) {
      throw new IndexOutOfBoundsException(
          corridor.train(train).name() + " does not visit station " + station);
    }
    return origins[train] + FIELDS * station;
  }

  /** Collects the times of a schedule. */
  public static final class Builder {
    private final Corridor corridor;
    private final int[] origins;
    private final int[] values;

    private Builder(Corridor corridor) {
      this.corridor = corridor;
      origins = new int[corridor.trains().size()];
      int size = 0;
      for (int train = 0; train < origins.length; train++) {
        origins[train] = size - FIELDS * corridor.train(train).firstStation();
        size += FIELDS * corridor.train(train).calls().size();
      }
      values = new int[size];
    }

    /** Sets when the train is at the station. */
    public Builder times(int train, int station, int arrival, int departure) {
      int slot = slot(corridor, origins, train, station);
      values[slot + ARRIVAL] = arrival;
      values[slot + DEPARTURE] = departure;
      return this;
    }

    /** Sets the track, from 1. */
    public Builder track(int train, int station, int track) {
      values[slot(corridor, origins, train, station) + TRACK] = track;
      return this;
    }

    /** As set so far. */
    public int arrival(int train, int station) {
      return values[slot(corridor, origins, train, station) + ARRIVAL];
    }

    /** As set so far. */
    public int departure(int train, int station) {
      return values[slot(corridor, origins, train, station) + DEPARTURE];
    }

    /** The builder stays usable. */
    public Schedule build() {
      return new Schedule(this);
    }
  }
}
