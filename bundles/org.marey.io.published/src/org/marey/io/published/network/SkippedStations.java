package org.marey.io.published.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.marey.io.published.line.SourceStation;

/** Decides for each hop whether it is a section, or passes stations at which other trains stop. */
final class SkippedStations {
  /** So much longer than the straight line, a way is believed without looking at the times. */
  private static final double STRAIGHT = 1.1;

  /** A way up to this detour is believed unless the train is far too quick for it. */
  static final double BENT = 1.3;

  /** The longest detour that the times alone can make believable. */
  private static final double WINDING = 1.6;

  /** The same where another train is seen to take it. */
  private static final double WINDING_SEEN = 4;

  /** The least that a train without stops needs of the time of those that stop. */
  private static final double QUICKEST = 0.4;

  /** The same on a detour, where a short cut would explain the gain as well. */
  private static final double QUICKEST_ON_DETOUR = 0.75;

  /** With nothing but coordinates, a station is put on a hop only up to these detours. */
  private static final double BEFORE_AN_END = 1.05;

  private static final double BEFORE_A_FORK = 1.01;

  /** For a length where there are no coordinates. */
  private static final double KM_PER_SECOND = 1 / 60.0;

  private record Step(Hop.Stop stop, Step before, Hop hop, double km) {}

  private final Map<Way, List<Hop>> hopsOfWay;
  private final PriorityQueue<Hop> open =
      new PriorityQueue<>(Comparator.comparingDouble(SkippedStations::length));
  private final Set<Hop> fresh = new HashSet<>();

  /** The hops whose stated length is not that of the way by other stations. */
  private final Set<Hop> otherLength = new HashSet<>();

  private final Set<String> placed = new LinkedHashSet<>();

  /** The hops of each way are in running order. */
  SkippedStations(Map<Way, List<Hop>> hopsOfWay) {
    this.hopsOfWay = hopsOfWay;
  }

  /** The stations that no order of stops and no shape, but only coordinates, put on a hop. */
  Set<String> placed() {
    return placed;
  }

  /** Lets the hop follow a train that stops at both its ends and between them, if it can. */
  void followStoppingTrain(Hop hop) {
    List<Hop> best = null;
    Set<List<Hop>> tried = new HashSet<>();
    for (Way way : hop.one.ways) {
      List<Hop> parts = between(way, hop);
      if (parts.size() > 1
          && tried.add(parts)
          && (best == null || length(parts) < length(best))
          && parts.stream().noneMatch(part -> part.holds(hop))
          && canFollow(hop, parts, WINDING_SEEN)
          && !closesRing(hop, way)) {
        best = parts;
      }
    }
    hop.parts = best;
  }

  /**
   * Takes the other hops from the shortest up, so that each finds the sections it may consist of.
   */
  void settle(Collection<Hop> hops) {
    hops.stream().filter(hop -> hop.parts == null).forEach(open::add);
    while (!open.isEmpty()) {
      Hop hop = open.poll();
      Hop same = hop.one.sections.get(hop.other);
      hop.parts = same == null ? overSections(hop) : List.of(same);
      if (hop.parts == null && (otherLength.contains(hop) || !divide(hop))) {
        accept(hop);
      }
    }
  }

  /** The way's hops from one end of the hop to the other, if no station repeats among them. */
  private List<Hop> between(Way way, Hop hop) {
    int from = way.stations().indexOf(hop.one.place.name());
    int to = way.stations().indexOf(hop.other.place.name());
    if (to < 0) {
      return List.of();
    }
    int first = Math.min(from, to);
    int last = Math.max(from, to);
    if (Set.copyOf(way.stations().subList(first, last + 1)).size() <= last - first) {
      return List.of();
    }
    List<Hop> parts = new ArrayList<>(hopsOfWay.get(way).subList(first, last));
    if (to < from) {
      Collections.reverse(parts);
    }
    return parts;
  }

  /** Without coordinates, a train that returns to a station is taken to run round a ring. */
  private static boolean closesRing(Hop hop, Way way) {
    return Double.isNaN(hop.straight()) && hop.ways.stream().anyMatch(own -> own == way);
  }

  /** The shape decides, else the stated lengths, else the coordinates with the times. */
  private boolean canFollow(Hop hop, List<Hop> parts, double mostDetour) {
    List<Hop.Stop> passed = new ArrayList<>();
    Hop.Stop at = hop.one;
    for (Hop part : parts.subList(0, parts.size() - 1)) {
      at = part.opposite(at);
      passed.add(at);
    }
    if (hop.piece != null) {
      return passed.stream().allMatch(stop -> !stop.place.isLocated() || hop.comesBy(stop));
    }
    double stated = parts.stream().mapToDouble(Hop::stated).sum() / hop.stated();
    if (Math.abs(stated - 1) < 0.02) {
      return true;
    } else if (Math.abs(stated - 1) > 0.08 && hop.stated() > 1.01 * hop.straight()) {
      otherLength.add(hop);
      return false;
    }
    double detour = parts.stream().mapToDouble(Hop::straight).sum() / hop.straight();
    double time =
        Math.max(1.0, hop.seconds) / parts.stream().mapToDouble(part -> part.seconds).sum();
    if (Double.isNaN(detour)) {
      return time >= QUICKEST;
    }
    return detour <= STRAIGHT
        || detour <= BENT && time >= QUICKEST
        || detour <= mostDetour && time >= QUICKEST_ON_DETOUR;
  }

  /** The shortest way over the sections so far, if the hop can follow it; else null. */
  private List<Hop> overSections(Hop hop) {
    double most = length(hop) * (Double.isNaN(hop.straight()) ? 1 / QUICKEST : WINDING);
    most = hop.piece == null ? most : Math.max(most, BENT * hop.measured);
    Set<Hop.Stop> reached = new HashSet<>();
    PriorityQueue<Step> steps = new PriorityQueue<>(Comparator.comparingDouble(Step::km));
    steps.add(new Step(hop.one, null, null, 0));
    while (!steps.isEmpty()) {
      Step step = steps.poll();
      if (step.stop == hop.other) {
        List<Hop> parts = new ArrayList<>();
        for (Step back = step; back.hop != null; back = back.before) {
          parts.add(back.hop);
        }
        Collections.reverse(parts);
        return canFollow(hop, parts, WINDING) ? parts : null;
      }
      if (!reached.add(step.stop)
          || hop.piece != null
              && step.hop != null
              && step.stop.place.isLocated()
              && !hop.comesBy(step.stop)) {
        continue;
      }
      for (Map.Entry<Hop.Stop, Hop> next : step.stop.sections.entrySet()) {
        double km = step.km + length(next.getValue());
        if (km <= most
            && (step.before == null || !step.stop.hasOnOneSide(step.before.stop, next.getKey()))) {
          steps.add(new Step(next.getKey(), step, next.getValue(), km));
        }
      }
    }
    return null;
  }

  /** Where trains stop at alternate stations, the neighbour of an end may lie on the hop. */
  private boolean divide(Hop hop) {
    for (Hop.Stop end : List.of(hop.one, hop.other)) {
      Hop.Stop far = hop.opposite(end);
      for (Map.Entry<Hop.Stop, Hop> section : end.sections.entrySet()) {
        Hop.Stop middle = section.getKey();
        if (!middle.sections.containsKey(far)
            && liesOn(hop, middle)
            && !middle.hasOnOneSide(end, far)) {
          Hop rest = rest(hop, middle, far);
          hop.parts =
              end == hop.one
                  ? List.of(section.getValue(), rest)
                  : List.of(rest, section.getValue());
          fresh.add(rest);
          open.add(rest);
          if (hop.piece == null) {
            placed.add(middle.place.name());
          }
          return true;
        }
      }
    }
    return false;
  }

  private static boolean liesOn(Hop hop, Hop.Stop stop) {
    SourceStation place = stop.place;
    double furthest = Math.max(place.distance(hop.one.place), place.distance(hop.other.place));
    int family = hop.ways.get(0).family();
    if (!(furthest < hop.straight())
        || stop.ways.stream().noneMatch(way -> way.family() == family)) {
      return false;
    } else if (hop.piece != null) {
      return hop.comesBy(stop);
    }
    double detour = stop.through.isEmpty() ? BEFORE_AN_END : BEFORE_A_FORK;
    return place.liesBetween(hop.one.place, hop.other.place, detour)
        || place.liesBetween(hop.one.place, hop.other.place, BENT) && meetsAgain(hop, stop);
  }

  /** Whether a train that stops there shares stations with one of the hop, before and after. */
  private static boolean meetsAgain(Hop hop, Hop.Stop stop) {
    Set<String> served = new HashSet<>();
    hop.ways.forEach(way -> served.addAll(way.stations()));
    for (Way way : stop.ways) {
      List<String> stations = way.stations();
      int at = stations.indexOf(stop.place.name());
      if (!Collections.disjoint(served, stations.subList(0, at))
          && !Collections.disjoint(served, stations.subList(at + 1, stations.size()))) {
        return true;
      }
    }
    return false;
  }

  private static Hop rest(Hop whole, Hop.Stop from, Hop.Stop to) {
    Hop rest = new Hop(from, to);
    rest.ways.addAll(whole.ways);
    rest.seconds = (int) (whole.seconds * rest.straight() / whole.straight());
    rest.piece = whole.piece;
    if (rest.piece != null) {
      rest.measured =
          Math.abs(rest.piece.nearest(to.place).along() - rest.piece.nearest(from.place).along());
    }
    return rest;
  }

  /** A section that no train has by itself may divide the longer ones beside it. */
  private void accept(Hop hop) {
    if (fresh.remove(hop)) {
      for (Hop.Stop end : List.of(hop.one, hop.other)) {
        for (Hop longer : List.copyOf(end.sections.values())) {
          if (length(longer) > length(hop)) {
            longer.one.sections.remove(longer.other);
            longer.other.sections.remove(longer.one);
            open.add(longer);
          }
        }
      }
    }
    hop.one.sections.put(hop.other, hop);
    hop.other.sections.put(hop.one, hop);
  }

  private static double length(Hop hop) {
    double straight = hop.straight();
    return Double.isNaN(straight) ? Math.max(1, hop.seconds) * KM_PER_SECOND : straight;
  }

  private static double length(List<Hop> parts) {
    return parts.stream().mapToDouble(SkippedStations::length).sum();
  }
}
