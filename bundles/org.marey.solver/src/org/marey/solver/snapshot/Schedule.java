package org.marey.solver.snapshot;

import java.util.Arrays;

/**
 * Immutable times and tracks for all trains of one network or corridor, valid or not. Trains are
 * indices into it. A time is found by the index of the call, or in a corridor also by the station.
 */
public final class Schedule {
  /** The track of a train that has been given none. */
  public static final int NO_TRACK = 0;

  private static final int ARRIVAL = 0;
  private static final int DEPARTURE = 1;
  private static final int TRACK = 2;
  private static final int FIELDS = 3;

  private final Slots slots;
  private final int[] values;
  private final long objective;

  private Schedule(Builder builder) {
    slots = builder.slots;
    values = builder.values.clone();
    long sum = 0;
    for (int train = 0; train < slots.trains(); train++) {
      int last = slots.calls(train) - 1;
      for (int call = slots.corridor == null ? 0 : last; call <= last; call++) {
        sum += (long) slots.weight(train, call) * departureOfCall(train, call);
      }
    }
    objective = sum;
  }

  /** Every train as if it ran alone, without tracks: the plan as requested, conflicts and all. */
  public static Schedule alone(Corridor corridor) {
    return alone(Network.of(corridor));
  }

  /** As {@link #alone(Corridor)}. Links and stop losses are left out too. */
  public static Schedule alone(Network network) {
    Builder builder = builder(network);
    for (int index = 0; index < network.trains().size(); index++) {
      NetworkTrain train = network.train(index);
      int[] departures = train.departuresAlone();
      int[] arrivals = new int[departures.length];
      for (int call = train.lastCall(); call > 0; call--) {
        Call limits = train.call(call).limits();
        arrivals[call] =
            Math.max(departures[call - 1] + limits.minRun(), departures[call] - limits.maxDwell());
        // A wait for a window that is too long for one section is taken further back.
        departures[call - 1] = Math.max(departures[call - 1], arrivals[call] - limits.maxRun());
      }
      arrivals[0] = departures[0] - train.call(0).limits().minDwell();
      for (int call = 0; call < departures.length; call++) {
        builder.timesOfCall(index, call, arrivals[call], departures[call]);
      }
    }
    return builder.build();
  }

  /** Starts with all times at zero and no tracks. */
  public static Builder builder(Corridor corridor) {
    return new Builder(new Slots(corridor, null));
  }

  /** Starts with all times at zero and no tracks. */
  public static Builder builder(Network network) {
    return new Builder(new Slots(network.corridor().orElse(null), network));
  }

  /** Starts with these times and tracks. */
  public Builder toBuilder() {
    Builder builder = new Builder(slots);
    System.arraycopy(values, 0, builder.values, 0, values.length);
    return builder;
  }

  /**
   * Whose trains these are.
   *
   * @throws IllegalStateException if the {@link #network} is no corridor
   */
  public Corridor corridor() {
    return slots.corridor();
  }

  /** Whose trains these are. */
  public Network network() {
    return slots.network();
  }

  /** At a station of the corridor. At its first, when the train takes the track. */
  public int arrival(int train, int station) {
    return values[slots.atStation(train, station) + ARRIVAL];
  }

  /** At a station of the corridor. At its last, when the train clears the track. */
  public int departure(int train, int station) {
    return values[slots.atStation(train, station) + DEPARTURE];
  }

  /** At a station of the corridor: from 1, or {@link #NO_TRACK}. */
  public int track(int train, int station) {
    return values[slots.atStation(train, station) + TRACK];
  }

  /** At call 0, when the train takes the track. */
  public int arrivalOfCall(int train, int call) {
    return values[slots.ofCall(train, call) + ARRIVAL];
  }

  /** At its last call, when the train clears the track. */
  public int departureOfCall(int train, int call) {
    return values[slots.ofCall(train, call) + DEPARTURE];
  }

  /** From 1, or {@link #NO_TRACK}. */
  public int trackOfCall(int train, int call) {
    return values[slots.ofCall(train, call) + TRACK];
  }

  /** The weighted sum of the trains' delays, in seconds, stop weights included. */
  public long delay() {
    return objective - slots.objectiveAlone();
  }

  /** How much later than running alone the train finishes, in seconds, without its weight. */
  public int delay(int train) {
    int last = slots.calls(train) - 1;
    return departureOfCall(train, last)
        - (slots.corridor == null
            ? network().train(train).departuresAlone()[last]
            : slots.corridor.train(train).finishAlone());
  }

  /** The weighted sum of departures from the last station, and from those with a stop weight. */
  public long objective() {
    return objective;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Schedule schedule
        && Arrays.equals(values, schedule.values)
        && (slots.corridor == null
            ? network().equals(schedule.network())
            : slots.corridor.equals(schedule.slots.corridor));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  /** Where each call's values lie. A corridor becomes a network only when somebody asks for it. */
  private static final class Slots {
    private final Corridor corridor;
    private final int[] firstCall;
    private final long objectiveAlone;
    private volatile Network network;

    Slots(Corridor corridor, Network network) {
      this.corridor = corridor;
      this.network = network;
      objectiveAlone = network == null ? corridor.objectiveAlone() : network.objectiveAlone();
      firstCall = new int[(network == null ? corridor.trains() : network.trains()).size() + 1];
      for (int train = 0; train < trains(); train++) {
        firstCall[train + 1] =
            firstCall[train]
                + (network == null ? corridor.train(train).calls() : network.train(train).calls())
                    .size();
      }
    }

    Corridor corridor() {
      if (corridor == null) {
        throw new IllegalStateException(network.title() + " is a network, not a corridor");
      }
      return corridor;
    }

    Network network() {
      if (network == null) {
        network = Network.of(corridor);
      }
      return network;
    }

    long objectiveAlone() {
      return objectiveAlone;
    }

    int trains() {
      return firstCall.length - 1;
    }

    int calls(int train) {
      return firstCall[train + 1] - firstCall[train];
    }

    /** In a corridor, only the last call is asked about. */
    int weight(int train, int call) {
      return corridor == null
          ? network.train(train).weightOf(call)
          : corridor.train(train).weight();
    }

    int ofCall(int train, int call) {
      if (call < 0 || call >= calls(train)) {
        throw new IndexOutOfBoundsException("Train " + train + " has no call " + call);
      }
      return FIELDS * (firstCall[train] + call);
    }

    int atStation(int train, int station) {
      CorridorTrain run = corridor().train(train);
      if (!run.visits(station)) {
        throw new IndexOutOfBoundsException(run.name() + " does not visit station " + station);
      }
      return FIELDS * (firstCall[train] + station - run.firstStation());
    }
  }

  /** Collects the times of a schedule. */
  public static final class Builder {
    private final Slots slots;
    private final int[] values;

    private Builder(Slots slots) {
      this.slots = slots;
      values = new int[FIELDS * slots.firstCall[slots.trains()]];
    }

    /** Sets when the train is at a station of the corridor. */
    public Builder times(int train, int station, int arrival, int departure) {
      return times(slots.atStation(train, station), arrival, departure);
    }

    /** Sets the track at a station of the corridor, from 1. */
    public Builder track(int train, int station, int track) {
      values[slots.atStation(train, station) + TRACK] = track;
      return this;
    }

    /** As set so far. */
    public int arrival(int train, int station) {
      return values[slots.atStation(train, station) + ARRIVAL];
    }

    /** As set so far. */
    public int departure(int train, int station) {
      return values[slots.atStation(train, station) + DEPARTURE];
    }

    /** Sets when the train makes the call. */
    public Builder timesOfCall(int train, int call, int arrival, int departure) {
      return times(slots.ofCall(train, call), arrival, departure);
    }

    /** Sets the track of the call, from 1. */
    public Builder trackOfCall(int train, int call, int track) {
      values[slots.ofCall(train, call) + TRACK] = track;
      return this;
    }

    /** The builder stays usable. */
    public Schedule build() {
      return new Schedule(this);
    }

    private Builder times(int slot, int arrival, int departure) {
      values[slot + ARRIVAL] = arrival;
      values[slot + DEPARTURE] = departure;
      return this;
    }
  }
}
