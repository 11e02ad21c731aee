package org.marey.ui.map;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.marey.model.Plan;
import org.marey.model.Station;

/**
 * Holds what the map's figures paint from: the plan's layout, the part in view, and the traffic.
 */
final class MapScene {
  private static final int BEND = 22;

  final SectionShading shading;
  MapGraph graph;
  MapTraffic traffic;
  Projection projection;

  /** Whether the places stand in rows and columns. */
  boolean schematic;

  /** Null unless the map goes by coordinates. */
  GeographicLayout geography;

  private Map<Station, MapPoint> spots;
  private final Map<MapSection, Integer> bends = new HashMap<>();
  private boolean located;
  private MapSection median;

  MapScene(SectionShading shading) {
    this.shading = shading;
  }

  void lay(Plan plan, boolean byCoordinates) {
    graph = new MapGraph(plan);
    Optional<GeographicLayout> geographic = GeographicLayout.of(graph);
    located = geographic.isPresent();
    geography = byCoordinates ? geographic.orElse(null) : null;
    Optional<Map<Station, MapPoint>> free =
        geography == null ? MeshLayout.of(graph) : Optional.of(geography.spots());
    schematic = free.isEmpty();
    spots = free.orElseGet(() -> SchematicLayout.of(graph));
    median =
        graph.sections.stream()
            .sorted(
                Comparator.comparingDouble(
                    section -> spots.get(section.from()).distance(spots.get(section.to()))))
            .skip(graph.sections.size() / 2)
            .findFirst()
            .orElse(null);
    bends.clear();
    Map<Set<Station>, Integer> parallels = new HashMap<>();
    for (MapSection section : graph.sections) {
      MapPoint from = spots.get(section.from());
      MapPoint to = spots.get(section.to());
      boolean overOthers =
          schematic
              && from.y() == to.y()
              && Math.abs(from.x() - to.x()) > 1
              && graph.isJunction(section.from())
              && graph.isJunction(section.to());
      bends.put(
          section,
          parallels.merge(Set.of(section.from(), section.to()), 1, Integer::sum)
              - (overOthers ? 0 : 1));
    }
  }

  /** Whether the plan could be laid out by coordinates. */
  boolean isLocated() {
    return located;
  }

  Collection<MapPoint> spots() {
    return spots.values();
  }

  MapPoint onScreen(Station place) {
    return projection.toScreen(spots.get(place));
  }

  /** The corners of a section on the screen. It bends where it would hide another. */
  List<MapPoint> path(MapSection section) {
    MapPoint from = onScreen(section.from());
    MapPoint to = onScreen(section.to());
    if (bends.get(section) == 0) {
      return List.of(from, to);
    }
    double length = Math.max(1, from.distance(to));
    double aside = Math.copySign(BEND * bends.get(section) / length, to.x() - from.x());
    double right = -(to.y() - from.y()) * aside;
    double down = (to.x() - from.x()) * aside;
    double inset = Math.min(0.3, BEND / length);
    return List.of(
        from,
        from.towards(to, inset).plus(right, down),
        from.towards(to, 1 - inset).plus(right, down),
        to);
  }

  /** The pixels of a section of middling length. There must be one. */
  double usualLength() {
    return onScreen(median.from()).distance(onScreen(median.to()));
  }

  /** The pixels from a place to its nearest neighbour. */
  double room(Station place) {
    return graph.neighbours(place).stream()
        .mapToDouble(other -> onScreen(other).distance(onScreen(place)))
        .min()
        .orElse(Double.MAX_VALUE);
  }

  List<String> conflicts(Station place) {
    return traffic.conflicts(graph.topology.samePlace(place));
  }

  /** Junctions and termini, whose names come first. */
  boolean isMain(Station place) {
    return graph.isJunction(place) || graph.neighbours(place).size() < 2;
  }
}
