package org.marey.io.published.gtfs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.marey.base.InputException;
import org.marey.base.text.Wording;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.Place;

/**
 * The km between neighbouring stations: from shape_dist_traveled, else measured along a shape, else
 * as the crow flies.
 */
final class Distances {
  /** The reference leaves the unit open. In km: feet, metres, km and miles, shortest first. */
  private static final double[] UNITS = {0.0003048, 0.001, 1, 1.609344};

  /** A length along the track is believed between these multiples of the straight line. */
  private static final double SHORTEST = 0.9;

  private static final double LONGEST = 4;
  private static final double OFF_SHAPE_KM = 0.5;
  private static final int MOST_SHAPES = 20;
  private static final int MOST_POINTS = 200_000;

  private record Point(int sequence, double latitude, double longitude) {}

  private final Map<List<String>, Double> stated = new HashMap<>();

  /** For each shape, how far along it the stations near it lie. */
  private final List<Map<String, Double>> measured = new ArrayList<>();

  private final FeedStations stations;

  Distances(FeedFiles files, Collection<Trip> trips, FeedStations stations) throws InputException {
    this.stations = stations;
    List<Trip> longestFirst =
        trips.stream().sorted(Comparator.comparingInt(trip -> -trip.stopTimes.size())).toList();
    Map<String, List<Point>> shapes = new LinkedHashMap<>();
    for (Trip trip : longestFirst) {
      if (!state(trip) && !trip.shape.isEmpty() && shapes.size() < MOST_SHAPES) {
        shapes.putIfAbsent(trip.shape, new ArrayList<>());
      }
    }
    if (!shapes.isEmpty()) {
      files.readIfPresent(
          "shapes.txt",
          List.of("shape_id", "shape_pt_lat", "shape_pt_lon", "shape_pt_sequence"),
          FeedTable.ANY_ROWS,
          row -> addPoint(row, shapes.get(row.text("shape_id"))));
    }
    shapes.values().forEach(shape -> measured.add(measure(shape)));
  }

  /** The stations, named as {@link FeedStations#of} does, with their km from the first. */
  List<Place> along(List<Place> row, ImportNotes report) {
    List<Place> placed = new ArrayList<>(List.of(row.get(0).at(0.0)));
    double km = 0;
    int straight = 0;
    for (int index = 1; index < row.size(); index++) {
      Place from = row.get(index - 1);
      Place to = row.get(index);
      Double length = onTrack(from, to);
      straight += length == null ? 1 : 0;
      km += length == null ? from.distance(to) : length;
      placed.add(to.at(Math.round(km * 1000) / 1000.0));
    }
    if (Double.isNaN(km)) {
      report.drop("The km of the stations, as some have no coordinates.");
      return row;
    }
    if (straight < row.size() - 1) {
      report.assume("The km come from the feed's shapes.");
    }
    if (straight > 0) {
      report.assume(
          "For "
              + Wording.count(straight, "section")
              + " without a shape, the km are the straight line between the stations.");
    }
    return placed;
  }

  private Double onTrack(Place from, Place to) {
    Double length = stated.get(section(from.name(), to.name()));
    for (Map<String, Double> shape : measured) {
      if (length == null && shape.containsKey(from.name()) && shape.containsKey(to.name())) {
        double along = Math.abs(shape.get(to.name()) - shape.get(from.name()));
        length = isPlausible(along, from.distance(to)) ? along : null;
      }
    }
    return length;
  }

  /** Notes the trip's own distances; false where it has none that can be believed. */
  private boolean state(Trip trip) {
    Map<List<String>, Double> lengths = new HashMap<>();
    double whole = 0;
    double straight = 0;
    for (int place = 1; place < trip.stopTimes.size(); place++) {
      Trip.StopTime from = trip.stopTimes.get(place - 1);
      Trip.StopTime to = trip.stopTimes.get(place);
      if (from.distance() != null && to.distance() != null && to.distance() > from.distance()) {
        String one = stations.of(from.stop());
        String other = stations.of(to.stop());
        lengths.put(section(one, other), to.distance() - from.distance());
        whole += to.distance() - from.distance();
        straight += stations.places().get(one).distance(stations.places().get(other));
      }
    }
    for (double unit : UNITS) {
      if (isPlausible(whole * unit, straight)) {
        lengths.forEach((section, length) -> stated.putIfAbsent(section, length * unit));
        return lengths.size() == trip.stopTimes.size() - 1;
      }
    }
    return false;
  }

  private static boolean isPlausible(double along, double straight) {
    return along >= SHORTEST * straight && along <= LONGEST * straight;
  }

  private static List<String> section(String one, String other) {
    return one.compareTo(other) < 0 ? List.of(one, other) : List.of(other, one);
  }

  private static void addPoint(FeedTable row, List<Point> shape) throws InputException {
    if (shape == null) {
      return;
    }
    Double latitude = row.decimal("shape_pt_lat", 90);
    Double longitude = row.decimal("shape_pt_lon", 180);
    if (shape.size() == MOST_POINTS) {
      throw row.fault("a shape has more than the limit of " + MOST_POINTS + " points");
    }
    if (latitude != null && longitude != null) {
      shape.add(new Point(row.whole("shape_pt_sequence"), latitude, longitude));
    }
  }

  private Map<String, Double> measure(List<Point> shape) {
    shape.sort(Comparator.comparingInt(Point::sequence));
    double[] km = new double[shape.size()];
    for (int index = 1; index < km.length; index++) {
      Point from = shape.get(index - 1);
      Point to = shape.get(index);
      km[index] =
          km[index - 1] + Place.distance(from.latitude, from.longitude, to.latitude, to.longitude);
    }
    Map<String, Double> positions = new HashMap<>();
    stations
        .places()
        .forEach(
            (name, place) -> {
              Double position = place.isLocated() ? project(place, shape, km) : null;
              if (position != null) {
                positions.put(name, position);
              }
            });
    return positions;
  }

  /** How far along the shape its nearest point lies, on a flat map around the place. */
  private static Double project(Place place, List<Point> shape, double[] km) {
    double northward = Place.distance(0, 0, 1, 0);
    double eastward = northward * Math.cos(Math.toRadians(place.latitude()));
    double nearest = OFF_SHAPE_KM * OFF_SHAPE_KM;
    Double position = null;
    for (int index = 1; index < km.length; index++) {
      Point from = shape.get(index - 1);
      double x = (from.longitude - place.longitude()) * eastward;
      double y = (from.latitude - place.latitude()) * northward;
      double dx = (shape.get(index).longitude - from.longitude) * eastward;
      double dy = (shape.get(index).latitude - from.latitude) * northward;
      double share = Math.max(0, Math.min(1, -(x * dx + y * dy) / (dx * dx + dy * dy)));
      double off = Math.pow(x + share * dx, 2) + Math.pow(y + share * dy, 2);
      if (off < nearest) {
        nearest = off;
        position = km[index - 1] + share * (km[index] - km[index - 1]);
      }
    }
    return position;
  }
}
