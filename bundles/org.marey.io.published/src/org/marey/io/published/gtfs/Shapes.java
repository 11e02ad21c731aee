package org.marey.io.published.gtfs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.marey.base.InputException;
import org.marey.io.published.line.ImportNotes;
import org.marey.io.published.line.SourceStation;
import org.marey.io.published.network.Shape;

/** Reads the shapes of some trips. They are optional, so a faulty one is only left out. */
final class Shapes {
  private static final int MOST_POINTS = 200_000;
  private static final int MOST_POINTS_IN_ALL = 8_000_000;

  /** A point so far out of the way between its neighbours is a stray. */
  private static final double STRAY_KM = 5;

  /** The sequence, latitude and longitude of each point in turn. */
  private static final class Points {
    private int[] values = new int[0];
    private int count;
    private boolean faulty;
  }

  private final Map<String, Points> points = new HashMap<>();
  private final Set<String> strays = new TreeSet<>();
  private int total;

  private Shapes() {}

  /** Gives each course the pieces of its shape. */
  static void lay(
      FeedFiles files,
      Collection<TripCourse> courses,
      Map<String, SourceStation> places,
      ImportNotes report) {
    Map<String, List<TripCourse>> users = new LinkedHashMap<>();
    courses.forEach(
        course -> users.computeIfAbsent(course.trip.shape, id -> new ArrayList<>()).add(course));
    users.remove("");
    Shapes shapes = new Shapes();
    users.keySet().forEach(id -> shapes.points.put(id, new Points()));
    if (users.isEmpty()
        || !files.readOptional(
            "shapes.txt",
            List.of("shape_id", "shape_pt_lat", "shape_pt_lon", "shape_pt_sequence"),
            FeedTable.ANY_ROWS,
            shapes::add,
            report)) {
      return;
    }
    List<String> dropped = new ArrayList<>();
    users.forEach(
        (id, own) -> {
          Points read = shapes.points.remove(id);
          if (read.faulty) {
            dropped.add(id);
          } else if (read.count > 1) {
            Shape shape = shapes.shape(id, read);
            own.forEach(
                course ->
                    course.pieces =
                        shape.pieces(course.stations.stream().map(places::get).toList()));
          }
        });
    report.drop("Shapes with a faulty row, or past the limit of points", dropped);
    report.drop("Stray points of the shapes", shapes.strays);
  }

  private void add(FeedTable row) throws InputException {
    Points shape = points.get(row.text("shape_id"));
    if (shape == null || shape.faulty) {
      return;
    }
    shape.faulty = true;
    row.requireNoSurplus();
    Double latitude = row.decimal("shape_pt_lat", 90);
    Double longitude = row.decimal("shape_pt_lon", 180);
    int sequence = row.whole("shape_pt_sequence");
    shape.faulty = shape.count == MOST_POINTS || total == MOST_POINTS_IN_ALL;
    if (latitude != null && longitude != null && !shape.faulty) {
      int at = 3 * shape.count++;
      if (at == shape.values.length) {
        shape.values = Arrays.copyOf(shape.values, 3 * (shape.count + shape.count / 2 + 8));
      }
      shape.values[at] = sequence;
      shape.values[at + 1] = Float.floatToIntBits(latitude.floatValue());
      shape.values[at + 2] = Float.floatToIntBits(longitude.floatValue());
      total++;
    }
  }

  private Shape shape(String id, Points read) {
    long[] order = new long[read.count];
    Arrays.setAll(order, point -> (long) read.values[3 * point] << 32 | point);
    Arrays.sort(order);
    float[] north = new float[read.count];
    float[] east = new float[read.count];
    int count = 0;
    for (long entry : order) {
      north[count] = Float.intBitsToFloat(read.values[3 * (int) entry + 1]);
      east[count] = Float.intBitsToFloat(read.values[3 * (int) entry + 2]);
      if (count > 1 && isStray(north, east, count - 1)) {
        strays.add(id);
        north[count - 1] = north[count];
        east[count - 1] = east[count];
      } else {
        count++;
      }
    }
    return new Shape(Arrays.copyOf(north, count), Arrays.copyOf(east, count));
  }

  private static boolean isStray(float[] north, float[] east, int at) {
    double out = SourceStation.distance(north[at - 1], east[at - 1], north[at], east[at]);
    if (out < STRAY_KM) {
      return false;
    }
    double direct =
        SourceStation.distance(north[at - 1], east[at - 1], north[at + 1], east[at + 1]);
    return direct > 0 && out > 10 * direct;
  }
}
