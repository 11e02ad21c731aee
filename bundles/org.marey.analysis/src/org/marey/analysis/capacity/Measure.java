package org.marey.analysis.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.marey.base.Limits;
import org.marey.solver.snapshot.Corridor;
import org.marey.solver.snapshot.CorridorStation;

/**
 * Something to build on one line, for both directions.
 *
 * @param station where a track is added; null for a shorter headway along the line
 * @param change what it makes of each station
 */
public record Measure(
    String line, String station, String title, UnaryOperator<CorridorStation> change) {
  /**
   * A track at each station, and a shorter headway.
   *
   * @param headway the longest to leave; empty for three quarters of each station's own
   */
  static List<Measure> on(Corridor corridor, OptionalInt headway) {
    List<Measure> measures = new ArrayList<>();
    for (CorridorStation site : corridor.stations()) {
      if (site.tracks() < Limits.TRACKS) {
        measures.add(
            new Measure(
                corridor.line(),
                site.name(),
                "Track " + (site.tracks() + 1) + " at " + site.name(),
                old ->
                    old.equals(site)
                        ? new CorridorStation(old.name(), old.tracks() + 1, old.headway())
                        : old));
      }
    }
    UnaryOperator<CorridorStation> shorten =
        old ->
            new CorridorStation(
                old.name(),
                old.tracks(),
                Math.min(old.headway(), headway.orElse(Math.max(1, old.headway() * 3 / 4))));
    List<Integer> shorter =
        corridor.stations().stream().map(shorten).map(CorridorStation::headway).distinct().toList();
    String title =
        shorter.size() == 1
            ? "Headway of " + shorter.get(0) + " s"
            : headway.isPresent()
                ? "Headways of at most " + headway.getAsInt() + " s"
                : "Headways a quarter shorter";
    measures.add(0, new Measure(corridor.line(), null, title, shorten));
    return measures;
  }

  Corridor applyTo(Corridor corridor) {
    return corridor.withStations(corridor.stations().stream().map(change).toList());
  }
}
