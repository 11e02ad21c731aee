package org.marey.io.published.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.marey.io.published.line.SourceStation;

/** The course of a train on the map, as a row of points. */
public final class Shape {
  /** A station further from the course than this is not on it. */
  private static final double OFF_KM = 0.5;

  /** The search for a station ends where the course has moved so far away from it again. */
  private static final double PAST_KM = 1;

  private static final double KM_PER_DEGREE = SourceStation.distance(0, 0, 1, 0);

  private final float[] latitudes;
  private final float[] longitudes;
  private final float[] km;

  /** Where a place lies: on the segment that ends at a point, so far along and so far off. */
  record Spot(int point, double along, double off) {}

  /** The course between two stations. */
  public final class Piece {
    private final Spot from;
    private final Spot to;

    private Piece(Spot from, Spot to) {
      this.from = from;
      this.to = to;
    }

    /** Its length. */
    public double km() {
      return to.along - from.along;
    }

    /** A straight line from stop to stop says nothing about the way. */
    boolean isDetailed() {
      return IntStream.range(from.point, to.point)
          .anyMatch(
              point -> km[point] > from.along + OFF_KM / 2 && km[point] < to.along - OFF_KM / 2);
    }

    Spot nearest(SourceStation place) {
      return search(place, from.point, to.point, Double.POSITIVE_INFINITY);
    }

    /** Between its points the course is only a guess, the more so the further they lie apart. */
    double vagueness(Spot spot) {
      return Math.min(spot.along - km[spot.point - 1], km[spot.point] - spot.along) / 5;
    }
  }

  /** The points are in degrees, in order, and at least two. */
  public Shape(float[] latitudes, float[] longitudes) {
    this.latitudes = latitudes;
    this.longitudes = longitudes;
    km = new float[latitudes.length];
    double sum = 0;
    for (int at = 1; at < km.length; at++) {
      sum +=
          SourceStation.distance(
              latitudes[at - 1], longitudes[at - 1], latitudes[at], longitudes[at]);
      km[at] = (float) sum;
    }
  }

  /** For each stop but the first, the piece that leads there; null where the course misses one. */
  public List<Piece> pieces(List<SourceStation> stops) {
    List<Piece> along = cut(stops);
    if (along.contains(null)) {
      // Some feeds give both directions one shape.
      List<SourceStation> back = new ArrayList<>(stops);
      Collections.reverse(back);
      List<Piece> against = cut(back);
      Collections.reverse(against);
      if (Collections.frequency(against, null) < Collections.frequency(along, null)) {
        return against;
      }
    }
    return along;
  }

  private List<Piece> cut(List<SourceStation> stops) {
    List<Piece> pieces = new ArrayList<>();
    Spot before = null;
    int point = 1;
    for (SourceStation stop : stops) {
      Spot spot = stop.isLocated() ? search(stop, point, km.length - 1, PAST_KM) : null;
      spot = spot == null || spot.off > OFF_KM ? null : spot;
      point = spot == null ? point : spot.point;
      pieces.add(
          spot == null || before == null || spot.along <= before.along
              ? null
              : new Piece(before, spot));
      before = spot;
    }
    return new ArrayList<>(pieces.subList(1, pieces.size()));
  }

  /** On a flat map around the place. A course may come to it twice, so the first time counts. */
  private Spot search(SourceStation place, int first, int last, double pastKm) {
    double eastward = KM_PER_DEGREE * Math.cos(Math.toRadians(place.latitude()));
    double nearest = Double.POSITIVE_INFINITY;
    int best = first;
    double bestShare = 0;
    for (int point = first; point <= last; point++) {
      double x = (longitudes[point - 1] - place.longitude()) * eastward;
      double y = (latitudes[point - 1] - place.latitude()) * KM_PER_DEGREE;
      double dx = (longitudes[point] - longitudes[point - 1]) * eastward;
      double dy = (latitudes[point] - latitudes[point - 1]) * KM_PER_DEGREE;
      double square = dx * dx + dy * dy;
      double share = square == 0 ? 0 : Math.max(0, Math.min(1, -(x * dx + y * dy) / square));
      double off = (x + share * dx) * (x + share * dx) + (y + share * dy) * (y + share * dy);
      if (off < nearest - 1e-6) {
        nearest = off;
        best = point;
        bestShare = share;
      } else if (nearest < OFF_KM * OFF_KM && off > pastKm * pastKm) {
        break;
      }
    }
    return new Spot(best, km[best - 1] + bestShare * (km[best] - km[best - 1]), Math.sqrt(nearest));
  }
}
