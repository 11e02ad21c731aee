package org.marey.ui.map;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.marey.model.Line;
import org.marey.model.Station;
import org.marey.model.topology.Topology;

/** Lays places out by their coordinates, and those without any between or beyond the others. */
final class GeographicLayout {
  private final MapGraph graph;
  private final Map<Station, MapPoint> spots = new HashMap<>();

  /** How much shorter a degree of longitude is than one of latitude, in the middle of the map. */
  private final double narrowing;

  private double usualLength;

  private GeographicLayout(MapGraph graph, List<Station> located) {
    this.graph = graph;
    narrowing =
        Math.max(
            0.01,
            Math.cos(
                Math.toRadians(
                    located.stream().mapToDouble(Station::getLatitude).average().orElse(0))));
    located.forEach(
        row ->
            spots.putIfAbsent(
                graph.topology.place(row),
                new MapPoint(row.getLongitude() * narrowing, -row.getLatitude())));
  }

  /** Empty unless the coordinates tell places apart and each network has a station with some. */
  static Optional<GeographicLayout> of(MapGraph graph) {
    List<Station> located =
        graph.lines.stream()
            .flatMap(line -> line.getStations().stream())
            .filter(row -> row.getLatitude() != null && row.getLongitude() != null)
            .toList();
    GeographicLayout layout = new GeographicLayout(graph, located);
    if (layout.spots.values().stream().distinct().count() < 2) {
      return Optional.empty();
    }
    MapPoint some = layout.spots.get(graph.topology.place(located.get(0)));
    double reach = layout.spots.values().stream().mapToDouble(some::distance).max().orElseThrow();
    layout.usualLength =
        graph.sections.stream()
            .filter(
                section ->
                    layout.spots.containsKey(section.from())
                        && layout.spots.containsKey(section.to()))
            .mapToDouble(
                section ->
                    layout.spots.get(section.from()).distance(layout.spots.get(section.to())))
            .filter(length -> length > 0)
            .average()
            .orElse(reach / graph.places.size());
    graph.spread(located.stream().map(Topology::line).distinct().toList(), layout::fillIn);
    return layout.spots.size() == graph.places.size() ? Optional.of(layout) : Optional.empty();
  }

  Map<Station, MapPoint> spots() {
    return spots;
  }

  /** Gives a station the coordinates of a spot, to about a metre. */
  void locate(Station station, MapPoint spot) {
    station.setLatitude(Math.round(-spot.y() * 1e5) / 1e5);
    station.setLongitude(Math.round(spot.x() / narrowing * 1e5) / 1e5);
  }

  private void fillIn(Line line) {
    for (MapGraph.Stretch stretch : graph.open(line, spots::containsKey)) {
      MapPoint start = spots.get(stretch.anchor());
      List<Station> places = stretch.outwards();
      MapPoint next =
          stretch.isBetween()
              ? start.towards(spots.get(stretch.after()), 1.0 / (places.size() + 1))
              : freeSide(stretch.anchor());
      for (int index = 0; index < places.size(); index++) {
        spots.put(places.get(index), start.towards(next, index + 1));
      }
    }
  }

  /** One section from the place, as far as can be from its neighbours. */
  private MapPoint freeSide(Station place) {
    List<MapPoint> others =
        graph.neighbours(place).stream().map(spots::get).filter(Objects::nonNull).toList();
    return IntStream.range(0, 16)
        .mapToObj(
            step ->
                spots
                    .get(place)
                    .plus(
                        usualLength * Math.cos(step * Math.PI / 8),
                        usualLength * Math.sin(step * Math.PI / 8)))
        .max(
            Comparator.comparingDouble(
                spot -> others.stream().mapToDouble(spot::distance).min().orElse(0)))
        .orElseThrow();
  }
}
