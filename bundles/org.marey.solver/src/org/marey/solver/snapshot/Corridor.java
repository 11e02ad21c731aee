package org.marey.solver.snapshot;

import java.util.List;

/**
 * The immutable snapshot of one line in one direction. Corridors never affect each other.
 *
 * @param stations all of the line's, in running order
 * @param trains in plan order
 * @param fixedDispatch whether trains that start at one station leave it in the order of their
 *     requested departures, ties in plan order
 */
public record Corridor(
    String line,
    Direction direction,
    List<CorridorStation> stations,
    List<CorridorTrain> trains,
    boolean fixedDispatch) {
  /** Refuses a train that runs off the line. */
  public Corridor {
    stations = List.copyOf(stations);
    trains = List.copyOf(trains);
    for (CorridorTrain train : trains) {
      if (train.lastStation() >= stations.size()) {
        throw new IllegalArgumentException(train.name() + " runs past the end of " + line);
      }
    }
  }

  /** By its index. */
  public CorridorStation station(int station) {
    return stations.get(station);
  }

  /** By its index. */
  public CorridorTrain train(int train) {
    return trains.get(train);
  }

  /** The objective with each train running alone: objective less this is delay. */
  public long objectiveAlone() {
    return trains.stream().mapToLong(train -> (long) train.weight() * train.finishAlone()).sum();
  }

  /** For people to read, such as "Coast Line towards Harbour". */
  public String title() {
    return line + " towards " + station(stations.size() - 1).name();
  }

  /** The same stations with other trains. */
  public Corridor withTrains(List<CorridorTrain> otherTrains) {
    return new Corridor(line, direction, stations, otherTrains, fixedDispatch);
  }

  /** The same trains at other stations. */
  public Corridor withStations(List<CorridorStation> otherStations) {
    return new Corridor(line, direction, otherStations, trains, fixedDispatch);
  }

  /** The same corridor with fixed or free dispatch. */
  public Corridor withFixedDispatch(boolean fixed) {
    return new Corridor(line, direction, stations, trains, fixed);
  }
}
