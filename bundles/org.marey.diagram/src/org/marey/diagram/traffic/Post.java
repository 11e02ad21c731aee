package org.marey.diagram.traffic;

import java.util.ArrayList;
import java.util.List;
import org.marey.model.Station;

/**
 * A station on the distance axis.
 *
 * @param km null when unknown
 * @param place from 0 at the line's first station to 1 at its last
 */
public record Post(String name, Double km, int tracks, int headway, double place) {
  /** To scale where both ends have a km and the km run one way; else evenly. */
  static List<Post> along(List<Station> stations) {
    double[] places = toScale(stations);
    List<Post> posts = new ArrayList<>();
    for (Station station : stations) {
      int index = posts.size();
      posts.add(
          new Post(
              station.getName(),
              station.getKm(),
              station.getTracks(),
              station.getHeadway(),
              places != null ? places[index] : index / Math.max(1.0, stations.size() - 1)));
    }
    return List.copyOf(posts);
  }

  private static double[] toScale(List<Station> stations) {
    if (stations.isEmpty()) {
      return null;
    }
    Double start = stations.get(0).getKm();
    Double end = stations.get(stations.size() - 1).getKm();
    if (start == null || end == null) {
      return null;
    }
    double[] places = new double[stations.size()];
    int known = 0;
    for (int index = 1; index < places.length; index++) {
      Double km = stations.get(index).getKm();
      if (km == null) {
        continue;
      }
      double place = (km - start) / (end - start);
      if (!Double.isFinite(place) || place < places[known]) {
        return null;
      }
      for (int between = known + 1; between <= index; between++) {
        places[between] =
            places[known] + (place - places[known]) * (between - known) / (index - known);
      }
      known = index;
    }
    return places;
  }
}
