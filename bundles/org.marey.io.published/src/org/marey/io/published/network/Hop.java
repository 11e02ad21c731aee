package org.marey.io.published.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.marey.io.published.line.SourceStation;

/**
 * A run without a stop between two stations, in either direction. It is a section, or else it
 * passes other stations and consists of shorter hops.
 */
final class Hop {
  /** Two courses between the same stations are one if their lengths differ by less than this. */
  private static final double SAME_COURSE = 0.04;

  final Stop one;
  final Stop other;
  final List<Way> ways = new ArrayList<>();
  private final List<Double> stated = new ArrayList<>();
  int seconds = Integer.MAX_VALUE;
  Shape.Piece piece;

  /** Along a shape; NaN where there is none. */
  double measured = Double.NaN;

  /** In order from {@link #one}; null for a section. */
  List<Hop> parts;

  /** A station with what the hops tell of it. */
  static final class Stop {
    final SourceStation place;

    /** The hops that are taken for sections so far, by their far ends. */
    final Map<Stop, Hop> sections = new LinkedHashMap<>();

    /** For each neighbour, those to which trains run on from it through this station. */
    final Map<Stop, Set<Stop>> through = new HashMap<>();

    final List<Way> ways = new ArrayList<>();

    /** How far it lies from the shapes of the trains that stop here. */
    double off;

    Stop(SourceStation place) {
      this.place = place;
    }

    /**
     * Whether trains show that two neighbours lie on one side, as two arms of a triangle do. No
     * train can pass from one to the other then.
     */
    boolean hasOnOneSide(Stop neighbour, Stop another) {
      Set<Stop> beyond = through.getOrDefault(neighbour, Set.of());
      return !beyond.contains(another)
          && !Collections.disjoint(beyond, through.getOrDefault(another, Set.of()));
    }
  }

  Hop(Stop one, Stop other) {
    this.one = one;
    this.other = other;
  }

  Stop opposite(Stop end) {
    return end == one ? other : one;
  }

  /** Whether the leg, between the same stations, may take the same course. */
  boolean admits(Way.Leg leg) {
    return !(Math.abs(leg.km() - stated()) > 2 * SAME_COURSE * leg.km())
        && (piece == null
            || leg.piece() == null
            || Math.abs(leg.piece().km() - measured) <= SAME_COURSE * measured);
  }

  void add(Way way, Way.Leg leg) {
    ways.add(way);
    seconds = Math.min(seconds, leg.seconds());
    if (!Double.isNaN(leg.km())) {
      stated.add(leg.km());
    }
    if (leg.piece() != null && Double.isNaN(measured)) {
      measured = leg.piece().km();
    }
    if (leg.piece() != null && piece == null && leg.piece().isDetailed()) {
      piece = leg.piece();
      measured = piece.km();
    }
  }

  /** NaN where no train states it. */
  double stated() {
    return stated.isEmpty() ? Double.NaN : stated.get(0);
  }

  /** NaN where a station has no coordinates. */
  double straight() {
    return one.place.distance(other.place);
  }

  /** Whether its shape, which it must have, comes by the station. */
  boolean comesBy(Stop stop) {
    Shape.Spot spot = piece.nearest(stop.place);
    return spot.off() <= 0.2 + stop.off + piece.vagueness(spot);
  }

  /** Whether it is, or consists of, the other. */
  boolean holds(Hop part) {
    return this == part || parts != null && parts.stream().anyMatch(own -> own.holds(part));
  }

  /** Adds the stations after its start, which is the last of the path. */
  void extend(List<Stop> path) {
    Stop start = path.get(path.size() - 1);
    if (parts == null) {
      path.add(opposite(start));
    } else {
      for (int part = 0; part < parts.size(); part++) {
        parts.get(start == one ? part : parts.size() - 1 - part).extend(path);
      }
    }
  }
}
