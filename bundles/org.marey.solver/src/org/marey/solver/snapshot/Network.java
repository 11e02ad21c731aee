package org.marey.solver.snapshot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The immutable snapshot of a railway and its trains: all that a timetable has to obey. Stations,
 * sections and trains refer to each other by index.
 */
public final class Network {
  /** The partner of a train that does not turn. */
  public static final int NO_TRAIN = -1;

  private final List<NetworkStation> stations;
  private final List<Section> sections;
  private final List<NetworkTrain> trains;
  private final List<Link> links;
  private final List<FlatCrossing> crossings;
  private final boolean fixedDispatch;
  private final Corridor corridor;
  private final int[] turnsFrom;
  private final int[] turnsInto;
  private final long objectiveAlone;
  private volatile List<Network> parts;

  /**
   * Refuses indices that lead nowhere, a train that jumps, and turns that no vehicle could make.
   *
   * @param sections line by line, each line's in its order
   * @param trains in plan order
   * @param fixedDispatch whether trains that start at one station and leave it over one section do
   *     so in the order of their requested departures, ties in plan order
   */
  public Network(
      List<NetworkStation> stations,
      List<Section> sections,
      List<NetworkTrain> trains,
      List<Link> links,
      List<FlatCrossing> crossings,
      boolean fixedDispatch) {
    this(stations, sections, trains, links, crossings, fixedDispatch, null);
    NetworkFaults.refuse(this);
  }

  private Network(
      List<NetworkStation> stations,
      List<Section> sections,
      List<NetworkTrain> trains,
      List<Link> links,
      List<FlatCrossing> crossings,
      boolean fixedDispatch,
      Corridor corridor) {
    this.stations = List.copyOf(stations);
    this.sections = List.copyOf(sections);
    this.trains = List.copyOf(trains);
    this.links = List.copyOf(links);
    this.crossings = List.copyOf(crossings);
    this.fixedDispatch = fixedDispatch;
    this.corridor = corridor;
    turnsFrom = new int[trains.size()];
    Arrays.fill(turnsFrom, NO_TRAIN);
    turnsInto = turnsFrom.clone();
    for (Link link : links) {
      NetworkFaults.refuseIndices(this.trains, link);
      if (link.kind() == Link.Kind.TURN) {
        turnsInto[link.train()] = link.toTrain();
        turnsFrom[link.toTrain()] = link.train();
      }
    }
    long sum = 0;
    for (NetworkTrain train : trains) {
      int[] departures = train.departuresAlone();
      for (int call = 0; call < departures.length; call++) {
        sum += (long) train.weightOf(call) * departures[call];
      }
    }
    objectiveAlone = sum;
  }

  /** The corridor as a network, with the same indices for its stations and trains. */
  public static Network of(Corridor corridor) {
    String line = corridor.line();
    List<NetworkStation> stations = new ArrayList<>();
    List<Section> sections = new ArrayList<>();
    for (CorridorStation station : corridor.stations()) {
      if (!stations.isEmpty()) {
        int to = stations.size();
        sections.add(new Section(line, to - 1, to, false, false, false, false));
      }
      int headway = station.headway();
      stations.add(new NetworkStation(line, station.name(), station.tracks(), 0, headway, headway));
    }
    List<NetworkTrain> trains = new ArrayList<>();
    for (CorridorTrain train : corridor.trains()) {
      List<NetworkCall> calls = new ArrayList<>(train.calls().size());
      for (Call limits : train.calls()) {
        int station = train.firstStation() + calls.size();
        calls.add(
            new NetworkCall(
                station, calls.isEmpty() ? NetworkCall.NO_SECTION : station - 1, limits));
      }
      trains.add(new NetworkTrain(line, train.name(), train.weight(), calls));
    }
    return new Network(
        stations, sections, trains, List.of(), List.of(), corridor.fixedDispatch(), corridor);
  }

  /**
   * The groups of trains that share nothing with each other, in the order of their first lines,
   * forward first. A part that is one direction of a plain double-track line has a {@link
   * #corridor}. Every other part keeps this network's stations and sections, with their indices.
   */
  public List<Network> parts() {
    if (parts == null) {
      parts = corridor == null ? List.copyOf(new Parts(this).list()) : List.of(this);
    }
    return parts;
  }

  /**
   * The same trains as a corridor, with the same indices, if this came from {@link #of} or is such
   * a one of the {@link #parts}.
   */
  public Optional<Corridor> corridor() {
    return Optional.ofNullable(corridor);
  }

  /** All of them, also those where no train calls. */
  public List<NetworkStation> stations() {
    return stations;
  }

  /** Line by line, each line's in its order. */
  public List<Section> sections() {
    return sections;
  }

  /** In plan order. */
  public List<NetworkTrain> trains() {
    return trains;
  }

  /** The turns, connections and intervals. */
  public List<Link> links() {
    return links;
  }

  /** The moves that cross on the level. */
  public List<FlatCrossing> crossings() {
    return crossings;
  }

  /** Whether trains that start alike leave in the order of their requested departures. */
  public boolean fixedDispatch() {
    return fixedDispatch;
  }

  /** By its index. */
  public NetworkStation station(int station) {
    return stations.get(station);
  }

  /** By its index. */
  public Section section(int section) {
    return sections.get(section);
  }

  /** By its index. */
  public NetworkTrain train(int train) {
    return trains.get(train);
  }

  /** The train whose vehicles the given one takes over, or {@link #NO_TRAIN}. */
  public int turnsFrom(int train) {
    return turnsFrom[train];
  }

  /** The train that takes over the given one's vehicles, or {@link #NO_TRAIN}. */
  public int turnsInto(int train) {
    return turnsInto[train];
  }

  /** Whether the rules between trains hold for these two: they differ, and no turn joins them. */
  public boolean areStrangers(int train, int other) {
    return train != other && turnsInto[train] != other && turnsFrom[train] != other;
  }

  /**
   * The direction of an arrival, which also decides whose tracks the train stands on. A first
   * arrival has that of the first departure, or after a turn that of the train before.
   */
  public boolean arrivesForward(int train, int call) {
    if (call > 0) {
      NetworkCall arrival = train(train).call(call);
      return section(arrival.section()).arrivesForwardAt(arrival.station());
    }
    int before = turnsFrom[train];
    return before == NO_TRAIN
        ? leavesForward(train, 0)
        : arrivesForward(before, train(before).lastCall());
  }

  /** The direction of a departure. A last departure has that of the last arrival. */
  public boolean leavesForward(int train, int call) {
    NetworkTrain run = train(train);
    return call == run.lastCall()
        ? arrivesForward(train, call)
        : section(run.call(call + 1).section()).leavesForwardAt(run.call(call).station());
  }

  /** The objective with each train running alone: objective less this is delay. */
  public long objectiveAlone() {
    return objectiveAlone;
  }

  /** The names of the lines on which its trains run, in plan order. */
  public List<String> lines() {
    BitSet used = new BitSet();
    for (NetworkTrain train : trains) {
      for (int call = 1; call <= train.lastCall(); call++) {
        used.set(train.call(call).section());
      }
    }
    return used.stream().mapToObj(section -> section(section).line()).distinct().toList();
  }

  /** For people to read, such as "Main and Hill", or a corridor's title. */
  public String title() {
    if (corridor != null) {
      return corridor.title();
    }
    List<String> lines = lines();
    return switch (lines.size()) {
      case 0 -> "a network without trains";
      case 1 -> lines.get(0);
      case 2 -> lines.get(0) + " and " + lines.get(1);
      case 3 -> lines.get(0) + ", " + lines.get(1) + " and " + lines.get(2);
      default -> lines.get(0) + " and " + (lines.size() - 1) + " other lines";
    };
  }

  /** The same railway with other trains and links. */
  public Network withTrains(List<NetworkTrain> otherTrains, List<Link> otherLinks) {
    return new Network(stations, sections, otherTrains, otherLinks, crossings, fixedDispatch);
  }

  /** The same network with fixed or free dispatch. */
  public Network withFixedDispatch(boolean fixed) {
    return corridor == null
        ? new Network(stations, sections, trains, links, crossings, fixed, null)
        : of(corridor.withFixedDispatch(fixed));
  }

  @Override
  public boolean equals(Object other) {
    if (other == this) {
      return true;
    }
    if (!(other instanceof Network network)) {
      return false;
    }
    if (corridor != null || network.corridor != null) {
      // The first comparison of two records costs 10 ms, as much as the search of a small plan.
      return corridor == network.corridor || Objects.equals(corridor, network.corridor);
    }
    return fixedDispatch == network.fixedDispatch
        && trains.equals(network.trains)
        && links.equals(network.links)
        && stations.equals(network.stations)
        && sections.equals(network.sections)
        && crossings.equals(network.crossings);
  }

  @Override
  public int hashCode() {
    return Long.hashCode(objectiveAlone) * 31 + trains.size();
  }

  @Override
  public String toString() {
    return "Network" + List.of(stations, sections, trains, links, crossings, fixedDispatch);
  }
}
