package org.marey.io.published.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.SourceStation;

/**
 * Works out the sections over which trains run, from their stops. Each pair of neighbouring
 * stations has one.
 */
public final class RailMap {
  /** A length along the track is believed between these multiples of the straight line. */
  private static final double SHORTEST = 0.9;

  private static final double LONGEST = 4;

  private final Map<String, Hop.Stop> stops = new LinkedHashMap<>();
  private final Map<Set<Hop.Stop>, List<Hop>> hops = new LinkedHashMap<>();
  private final Map<Way, List<Hop>> hopsOfWay = new IdentityHashMap<>();

  /** Where the length of a section comes from. */
  public enum Measure {
    STATED,
    SHAPE,
    STRAIGHT,
    NONE
  }

  /** The length of a section, which is NaN where nothing measures it, and the least time for it. */
  public record Length(double km, Measure measure, int seconds) {}

  /** The places are named as in the ways. The report gets every choice that is not plain. */
  public RailMap(List<Way> ways, Map<String, SourceStation> places, ImportNotes report) {
    for (Way way : ways) {
      add(way, places);
    }
    List<Hop> all = hops.values().stream().flatMap(List::stream).toList();
    SkippedStations skips = new SkippedStations(hopsOfWay);
    all.forEach(skips::followStoppingTrain);
    ways.forEach(this::noteThroughMoves);
    skips.settle(all);
    all.forEach(RailMap::preferDirect);
    report.assume(
        "Only their coordinates put these stations on the way of trains that skip them",
        skips.placed());
    reportChoices(all, report);
  }

  /** Whether a length along the track suits the straight line, which may be unknown. */
  public static boolean isPlausible(double km, double straight) {
    return km >= 0 && !(km < SHORTEST * straight - 0.1) && !(km > LONGEST * straight + 1);
  }

  /** The stations that a way passes after one of its stops, and before the next. */
  public List<String> passed(Way way, int stop) {
    List<Hop.Stop> path = path(hopsOfWay.get(way).get(stop), stops.get(way.stations().get(stop)));
    return path.subList(1, path.size() - 1).stream().map(at -> at.place.name()).toList();
  }

  /** Of the section between two neighbours. */
  public Length length(String from, String to) {
    Hop section = stops.get(from).sections.get(stops.get(to));
    double straight = section.straight();
    if (!Double.isNaN(section.stated())) {
      return new Length(section.stated(), Measure.STATED, section.seconds);
    } else if (isPlausible(section.measured, straight)) {
      return new Length(section.measured, Measure.SHAPE, section.seconds);
    }
    return new Length(
        straight, Double.isNaN(straight) ? Measure.NONE : Measure.STRAIGHT, section.seconds);
  }

  private void add(Way way, Map<String, SourceStation> places) {
    List<Hop> own = new ArrayList<>();
    Hop.Stop before = null;
    for (String station : way.stations()) {
      Hop.Stop stop = stops.computeIfAbsent(station, name -> new Hop.Stop(places.get(name)));
      stop.ways.add(way);
      if (before != null) {
        Way.Leg leg = way.legs().get(own.size());
        own.add(hop(before, stop, leg));
        own.get(own.size() - 1).add(way, leg);
        if (leg.piece() != null) {
          stop.off = Math.max(stop.off, leg.piece().nearest(stop.place).off());
          before.off = Math.max(before.off, leg.piece().nearest(before.place).off());
        }
      }
      before = stop;
    }
    hopsOfWay.put(way, own);
  }

  private Hop hop(Hop.Stop from, Hop.Stop to, Way.Leg leg) {
    List<Hop> courses = hops.computeIfAbsent(Set.of(from, to), key -> new ArrayList<>(1));
    for (Hop course : courses) {
      if (course.admits(leg)) {
        return course;
      }
    }
    courses.add(new Hop(from, to));
    return courses.get(courses.size() - 1);
  }

  private void noteThroughMoves(Way way) {
    List<Hop.Stop> path = new ArrayList<>(List.of(stops.get(way.stations().get(0))));
    hopsOfWay.get(way).forEach(hop -> hop.extend(path));
    for (int at = 1; at < path.size() - 1; at++) {
      Hop.Stop before = path.get(at - 1);
      Hop.Stop after = path.get(at + 1);
      if (before != after) {
        path.get(at).through.computeIfAbsent(before, key -> new HashSet<>()).add(after);
        path.get(at).through.computeIfAbsent(after, key -> new HashSet<>()).add(before);
      }
    }
  }

  /** Trains often carry the usual shape of their route where they take a short cut. */
  private static void preferDirect(Hop hop) {
    Hop direct = hop.one.sections.get(hop.other);
    if (direct != null && direct != hop) {
      long around = hop.parts.stream().mapToLong(part -> part.seconds).sum();
      if (Math.abs(hop.seconds - direct.seconds) < Math.abs(hop.seconds - around)) {
        hop.parts = List.of(direct);
      }
    }
  }

  /** A train that does not stop does not come to a station twice either. */
  private static List<Hop.Stop> path(Hop hop, Hop.Stop start) {
    List<Hop.Stop> whole = new ArrayList<>(List.of(start));
    hop.extend(whole);
    List<Hop.Stop> path = new ArrayList<>();
    for (Hop.Stop stop : whole) {
      int earlier = path.indexOf(stop);
      path.subList(earlier < 0 ? path.size() : earlier, path.size()).clear();
      path.add(stop);
    }
    return path;
  }

  private static void reportChoices(List<Hop> all, ImportNotes report) {
    Set<String> detours = new LinkedHashSet<>();
    Set<String> unseen = new LinkedHashSet<>();
    Set<String> chords = new LinkedHashSet<>();
    for (Hop hop : all) {
      List<Hop.Stop> path = path(hop, hop.one);
      String ends = hop.one.place.name() + " to " + hop.other.place.name();
      if (path.size() == 2) {
        hop.one.sections.keySet().stream()
            .filter(hop.other.sections::containsKey)
            .filter(third -> third.place.liesBetween(hop.one.place, hop.other.place, 1.5))
            .forEach(third -> chords.add(ends + " (not by " + third.place.name() + ")"));
        continue;
      }
      double km = 0;
      for (int at = 1; at < path.size(); at++) {
        km += path.get(at - 1).place.distance(path.get(at).place);
      }
      String by = ends + " (by " + path.get(path.size() / 2).place.name();
      if (Double.isNaN(km)) {
        unseen.add(by + ")");
      } else if (km > SkippedStations.BENT * hop.straight()) {
        detours.add(by + ", " + Math.round(km) + " km for " + Math.round(hop.straight()) + ")");
      }
    }
    report.assume("Trains that do not stop take a detour from", detours);
    report.assume("For want of coordinates, only the times show the way from", unseen);
    report.assume("Trains have rails of their own from", chords);
  }
}
