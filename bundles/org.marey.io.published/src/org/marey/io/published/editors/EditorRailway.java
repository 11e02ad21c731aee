package org.marey.io.published.editors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.marey.base.Clock;
import org.marey.base.InputException;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.HaltDetails;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.PlanBuilder;
import org.marey.io.published.line.PublishedLink;
import org.marey.io.published.line.UniqueNames;
import org.marey.io.published.line.Working;

/**
 * Holds the stations, sections, trains and links that a reader finds, in one form for all editors.
 */
final class EditorRailway {
  /**
   * Stations that are joined in this order. Ways may overlap and come back to a station.
   *
   * @param name empty where the file gives none
   * @param km one for each station, with null where it is unknown; or empty
   */
  record Way(String name, List<String> stations, List<Double> km) {}

  final FileCounts contents;
  final List<Way> ways = new ArrayList<>();
  final List<Working> workings = new ArrayList<>();
  final List<PublishedLink> links = new ArrayList<>();

  /** How many tracks a station has, where the file says. */
  final Map<String, Integer> tracks = new HashMap<>();

  final Map<String, Integer> headways = new HashMap<>();

  /** The track, from 1, that trains take if they name none, by station and then next station. */
  final Map<List<String>, Integer> usualTracks = new HashMap<>();

  String name = "";

  /** The author's own words, which may hold terms of use. */
  String comment = "";

  private final Map<String, Set<String>> singleTo = new HashMap<>();
  private final Set<String> stations = new LinkedHashSet<>();
  private final UniqueNames names = new UniqueNames();
  private final List<String> renamed = new ArrayList<>();
  private final List<String> backward = new ArrayList<>();
  private final List<String> unmoving = new ArrayList<>();
  private long calls;

  EditorRailway(int listedStations) {
    contents = new FileCounts(listedStations);
  }

  /** Adds a station, and returns the name under which it is known. */
  String addStation(String wish) {
    String station = names.unique(wish.isEmpty() ? "Station " + (stations.size() + 1) : wish);
    stations.add(station);
    if (!station.equals(wish)) {
      renamed.add(station);
    }
    return station;
  }

  Set<String> stations() {
    return stations;
  }

  void addSingleTrack(String one, String other) {
    singleTo.computeIfAbsent(one, key -> new HashSet<>()).add(other);
    singleTo.computeIfAbsent(other, key -> new HashSet<>()).add(one);
  }

  Set<String> singleTo(String station) {
    return singleTo.getOrDefault(station, Set.of());
  }

  /**
   * Adds a train, with its halts at the twin rows of a station as one.
   *
   * @return null where it cannot run, which {@link #report} then tells
   */
  Working addTrain(Path file, String wish, String type, String colour, List<Halt> listed)
      throws InputException {
    List<Halt> halts = new ArrayList<>();
    for (Halt halt : listed) {
      if (!halts.isEmpty() && halts.get(halts.size() - 1).station().equals(halt.station())) {
        halts.add(merged(halts.remove(halts.size() - 1), halt));
      } else {
        halts.add(halt);
      }
    }
    if (halts.size() < 2) {
      unmoving.add(wish.isEmpty() ? "one without a name" : wish);
      return null;
    }
    String start = halts.get(0).station() + " " + Clock.formatShort(halts.get(0).departure());
    String train = wish.isEmpty() ? start : wish;
    int latest = Integer.MIN_VALUE;
    for (Halt halt : listed) {
      if (halt.isTimed() && (halt.arrival() < latest || halt.departure() < halt.arrival())) {
        backward.add(train + " at " + halt.station());
        return null;
      }
      latest = Math.max(latest, halt.departure());
    }
    calls += halts.size();
    PlanBuilder.requireSize(file, workings.size() + 1, calls);
    workings.add(new Working(train, type.isEmpty() ? null : type, colour, halts));
    return workings.get(workings.size() - 1);
  }

  void report(ImportNotes report) {
    report.assume("Stations without a name of their own are numbered", renamed);
    report.dropAll("Trains whose times go back", backward);
    report.drop("Trains without times at two stations", unmoving);
  }

  private static Halt merged(Halt first, Halt second) {
    boolean stops = first.stops() || second.stops();
    HaltDetails one = first.details();
    HaltDetails other = second.details();
    return new Halt(
            first.station(),
            first.isTimed() ? first.arrival() : second.arrival(),
            second.isTimed() ? second.departure() : first.departure(),
            stops)
        .with(
            new HaltDetails(
                one.exact() || other.exact() || first.isTimed() && second.isTimed(),
                one.track() > 0 ? one.track() : other.track(),
                List.of(),
                null));
  }
}
