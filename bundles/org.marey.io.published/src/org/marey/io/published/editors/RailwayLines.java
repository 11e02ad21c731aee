package org.marey.io.published.editors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.marey.base.Limits;
import org.marey.io.published.line.Halt;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.KilometreRepair;
import org.marey.io.published.line.PublishedLine;
import org.marey.io.published.line.PublishedNetwork;
import org.marey.io.published.line.SourceStation;
import org.marey.io.published.line.StationLayout;
import org.marey.io.published.line.UniqueNames;
import org.marey.io.published.line.Working;
import org.marey.io.published.network.LineChains;

/**
 * Makes lines of a railway's ways, so that each section lies on one, and lists the trains on them.
 */
final class RailwayLines {
  private final EditorRailway railway;
  private final boolean withTracks;
  private final ImportNotes report;
  private final UniqueNames names = new UniqueNames();
  private final Map<Set<String>, PublishedLine> lineOf = new HashMap<>();
  private final List<PublishedLine> lines = new ArrayList<>();

  /** By section: the first way that has it, and the index there of its first station. */
  private final Map<Set<String>, Origin> origins = new HashMap<>();

  private record Origin(EditorRailway.Way way, int index) {
    /** Of one of the section's two stations; null where it is unknown. */
    Double km(String station) {
      return way.km().isEmpty()
          ? null
          : way.km().get(way.stations().get(index).equals(station) ? index : index + 1);
    }
  }

  /** Without the file's station tracks, those of the assumptions hold. */
  RailwayLines(EditorRailway railway, boolean withTracks, ImportNotes report) {
    this.railway = railway;
    this.withTracks = withTracks;
    this.report = report;
    Map<List<String>, Integer> paths = new LinkedHashMap<>();
    for (EditorRailway.Way way : railway.ways) {
      paths.merge(way.stations(), 1, Integer::sum);
      for (int index = 1; index < way.stations().size(); index++) {
        origins.putIfAbsent(section(way.stations(), index), new Origin(way, index - 1));
      }
    }
    Map<String, SourceStation> unlocated = new HashMap<>();
    railway
        .stations()
        .forEach(name -> unlocated.put(name, new SourceStation(name, null, null, null)));
    LineChains.of(paths, unlocated).forEach(this::add);
  }

  /** Each two halts in a row are neighbours on some way. */
  PublishedNetwork network(List<Working> workings) {
    for (Working working : workings) {
      List<Halt> halts = working.halts();
      lineOf.get(Set.of(halts.get(0).station(), halts.get(1).station())).workings().add(working);
    }
    Set<String> unjoined = new LinkedHashSet<>(railway.stations());
    lines.forEach(line -> line.stations().forEach(unjoined::remove));
    report.drop("Stations that no track reaches", unjoined);
    return new PublishedNetwork(lines);
  }

  private void add(List<String> stations) {
    List<Origin> parts =
        IntStream.range(1, stations.size())
            .mapToObj(index -> origins.get(section(stations, index)))
            .toList();
    EditorRailway.Way way = parts.get(0).way;
    boolean isOneWay = parts.stream().allMatch(part -> part.way == way);
    List<SourceStation> places = new ArrayList<>();
    Double km = parts.get(0).km(stations.get(0));
    for (int index = 0; index < stations.size(); index++) {
      String station = stations.get(index);
      if (index > 0) {
        Origin part = parts.get(index - 1);
        km =
            isOneWay
                ? part.km(station)
                : further(km, part.km(stations.get(index - 1)), part.km(station));
      }
      int tracks =
          withTracks ? Math.min(Limits.TRACKS, railway.tracks.getOrDefault(station, 0)) : 0;
      StationLayout layout =
          new StationLayout(tracks, railway.headways.get(station), railway.singleTo(station));
      places.add(new SourceStation(station, km, null, null, layout));
    }
    boolean named = isOneWay && stations.size() == way.stations().size() && !way.name().isEmpty();
    String ends = stations.get(0) + " - " + stations.get(stations.size() - 1);
    PublishedLine line =
        new PublishedLine(
            names.unique(named ? way.name() : ends),
            KilometreRepair.checked(places, report),
            new ArrayList<>());
    lines.add(line);
    for (int index = 1; index < stations.size(); index++) {
      lineOf.put(section(stations, index), line);
    }
  }

  /** Each way counts its own km, so a line of several adds up the lengths of its sections. */
  private static Double further(Double km, Double from, Double to) {
    return km == null || from == null || to == null
        ? null
        : Math.round((km + Math.abs(to - from)) * 1000) / 1000.0;
  }

  /** The one that leads to the station of this index. */
  private static Set<String> section(List<String> stations, int index) {
    return Set.of(stations.get(index - 1), stations.get(index));
  }
}
