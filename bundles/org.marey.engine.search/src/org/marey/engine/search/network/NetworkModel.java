package org.marey.engine.search.network;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.marey.engine.search.corridor.Bottleneck;
import org.marey.engine.search.corridor.CorridorEvents;
import org.marey.engine.search.corridor.OneAfterAnother;
import org.marey.engine.search.corridor.Shortcuts;
import org.marey.engine.search.tree.Contact;
import org.marey.engine.search.tree.SearchModel;
import org.marey.engine.search.tree.SearchState;
import org.marey.engine.search.tree.SuffixTimetable;
import org.marey.engine.search.tree.TrainSpans;
import org.marey.solver.engine.Bans;
import org.marey.solver.engine.Task;
import org.marey.solver.events.Encounter;
import org.marey.solver.events.Encounters;
import org.marey.solver.events.Events;
import org.marey.solver.events.KeptOrders;
import org.marey.solver.events.LinkedTrains;
import org.marey.solver.events.Precedences;
import org.marey.solver.events.Resources;
import org.marey.solver.events.TrackPool;
import org.marey.solver.insertion.FirstSchedule;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorTrain;
import org.marey.solver.snapshot.Link;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.Schedule;

/**
 * A network as the search sees it: the trains numbered in their {@link RunningOrder}, their events,
 * and the choices between them. Its delays leave out the {@link Events#forcedDelay}. Immutable.
 */
public final class NetworkModel extends SearchModel {
  private final Network network;
  private final Bans bans;
  private final int[] planIndex;
  private final Events events;
  private final Shortcuts shortcuts;
  private final Encounters encounters;
  private final TrackPool[] poolsWithChoice;
  private final BitSet uncountablePools = new BitSet();
  private final TrainSpans spans;
  private final BitSet[] poolsOf;
  private final int[][] linksBack;
  private final int[] lastLinked;
  private final boolean[] hasStopLoss;

  public NetworkModel(Network network, Bans bans) {
    this.network = network;
    this.bans = bans;
    planIndex = RunningOrder.of(network);
    Corridor corridor = network.corridor().orElse(null);
    if (corridor == null) {
      events = new Events(RunningOrder.apply(planIndex, network));
      shortcuts = null;
      encounters = new Encounters(new Resources(events));
    } else {
      List<CorridorTrain> trains = IntStream.of(planIndex).mapToObj(corridor::train).toList();
      shortcuts = new Shortcuts(new CorridorEvents(corridor.withTrains(trains)), hasBans());
      events = shortcuts.events();
      encounters = new Encounters(shortcuts.resources());
    }
    poolsWithChoice = resources().pools().withChoice().toArray(new TrackPool[0]);
    for (int pool = 0; pool < poolsWithChoice.length; pool++) {
      uncountablePools.set(pool, !poolsWithChoice[pool].countable());
    }
    long[] starts = new long[trains()];
    long[] finishes = new long[trains()];
    hasStopLoss = new boolean[trains()];
    for (int train = 0; train < trains(); train++) {
      starts[train] = events.floor(events.first(train));
      finishes[train] = events.floor(events.last(train));
      for (int arrival = events.first(train); arrival < events.last(train); arrival += 2) {
        hasStopLoss[train] |= events.stopLoss(arrival) > 0;
      }
    }
    spans = new TrainSpans(starts, finishes, resources().longestRelease());
    linksBack = linksByLaterTrain();
    lastLinked = lastLinkedUpTo();
    poolsOf = poolsByTrain();
  }

  public Events events() {
    return events;
  }

  public Resources resources() {
    return encounters.resources();
  }

  /** Whether this is one direction of a plain line, and so has {@link #shortcuts}. */
  @Override
  public boolean isCorridor() {
    return shortcuts != null;
  }

  /** Null unless this is a corridor. */
  public Shortcuts shortcuts() {
    return shortcuts;
  }

  @Override
  public int trains() {
    return planIndex.length;
  }

  @Override
  public int firstSlot(int train) {
    return events.first(train);
  }

  @Override
  public int size() {
    return events.count();
  }

  @Override
  public long forcedDelay() {
    return events.forcedDelay();
  }

  @Override
  public long cost(int train, int[] slots, int offset) {
    return events.cost(train, slots, offset);
  }

  @Override
  public TrainSpans spans() {
    return spans;
  }

  @Override
  public SearchState newState() {
    return new NetworkState(this);
  }

  @Override
  public Optional<SuffixTimetable> quickTimetable(BooleanSupplier stop) {
    if (isCorridor()) {
      return OneAfterAnother.of(shortcuts.events());
    }
    Resources inPlanOrder = new Resources(new Events(network));
    return new FirstSchedule(new Task(network).withBans(bans), inPlanOrder, stop)
        .find()
        .map(this::timetable);
  }

  @Override
  public long quickBound() {
    return isCorridor() ? Bottleneck.bound(shortcuts.events()) : 0;
  }

  @Override
  public List<List<Integer>> inseparableTrains() {
    return LinkedTrains.groups(events.network());
  }

  @Override
  public SearchModel part(int[] trains) {
    Bans partBans =
        hasBans()
            ? (overtaken, overtaker, station) ->
                forbids(trains[overtaken], trains[overtaker], station)
            : Bans.NONE;
    return new NetworkModel(RunningOrder.apply(trains, events.network()), partBans);
  }

  @Override
  public List<Contact> clashes(SuffixTimetable all) {
    return new NetworkContacts(this, new KeptOrders(resources()), all).within(-1);
  }

  /** False if there is no timetable even without the choices between trains. */
  public boolean isFeasible() {
    return events.isFeasible() && resources().pools().isFeasible();
  }

  public boolean hasBans() {
    return bans != Bans.NONE;
  }

  /** The schedule of a timetable of all trains, without tracks. */
  public Schedule schedule(SuffixTimetable all) {
    int[] times = all.allTimes(this);
    if (isCorridor()) {
      shortcuts.fillOpenStarts(times);
    }
    Schedule.Builder schedule = Schedule.builder(network);
    for (int event = 0; event < times.length; event += 2) {
      schedule.timesOfCall(
          planIndex[events.trainOf(event)], events.callOf(event), times[event], times[event + 1]);
    }
    return schedule.build();
  }

  /** The timetable of all trains that has this valid schedule's times. */
  public SuffixTimetable timetable(Schedule schedule) {
    int[] times = new int[events.count()];
    for (int event = 0; event < times.length; event += 2) {
      int train = planIndex[events.trainOf(event)];
      times[event] = schedule.arrivalOfCall(train, events.callOf(event));
      times[event + 1] = schedule.departureOfCall(train, events.callOf(event));
    }
    return new SuffixTimetable(
        0,
        trains(),
        times,
        SuffixTimetable.empty(trains()),
        schedule.delay() - events.forcedDelay());
  }

  /** For two strangers. */
  Encounter encounter(int lower, int higher) {
    return encounters.between(lower, higher);
  }

  boolean forbids(int overtaken, int overtaker, int station) {
    return bans.forbids(planIndex[overtaken], planIndex[overtaker], station);
  }

  TrackPool[] poolsWithChoice() {
    return poolsWithChoice;
  }

  /** Those that are not {@link TrackPool#countable}, by index. The caller must not write. */
  BitSet uncountablePools() {
    return uncountablePools;
  }

  /** Those of the {@link #poolsWithChoice} in which the train calls, by index. */
  BitSet poolsOf(int train) {
    return poolsOf[train];
  }

  /** The arcs of {@link Events#links} between this train and those of no higher number. */
  int[] linksBack(int train) {
    return linksBack[train];
  }

  /** The highest number of a train that is linked to this one or to one before it. */
  int lastLinked(int train) {
    return lastLinked[train];
  }

  boolean hasStopLoss(int train) {
    return hasStopLoss[train];
  }

  private BitSet[] poolsByTrain() {
    BitSet[] pools = new BitSet[trains()];
    for (int train = 0; train < pools.length; train++) {
      pools[train] = new BitSet();
    }
    for (int pool = 0; pool < poolsWithChoice.length; pool++) {
      for (int arrival : poolsWithChoice[pool].arrivals()) {
        pools[events.trainOf(arrival)].set(pool);
      }
    }
    return pools;
  }

  private int[] lastLinkedUpTo() {
    int[] last = new int[trains()];
    for (Link link : events.network().links()) {
      int lower = Math.min(link.train(), link.toTrain());
      last[lower] = Math.max(last[lower], Math.max(link.train(), link.toTrain()));
    }
    for (int train = 1; train < last.length; train++) {
      last[train] = Math.max(last[train], last[train - 1]);
    }
    return last;
  }

  private int[][] linksByLaterTrain() {
    Precedences links = events.links();
    int[] count = new int[trains()];
    for (int arc = 0; arc < links.size(); arc++) {
      count[events.trainOf(Math.max(links.tail(arc), links.head(arc)))]++;
    }
    int[][] arcs = new int[trains()][];
    for (int train = 0; train < arcs.length; train++) {
      arcs[train] = new int[count[train]];
    }
    for (int arc = links.size() - 1; arc >= 0; arc--) {
      int train = events.trainOf(Math.max(links.tail(arc), links.head(arc)));
      arcs[train][--count[train]] = arc;
    }
    return arcs;
  }
}
