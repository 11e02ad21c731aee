package org.marey.analysis.capacity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.marey.solver.snapshot.Direction;
import org.marey.solver.snapshot.Network;
import org.marey.solver.snapshot.NetworkCall;
import org.marey.solver.snapshot.NetworkStation;
import org.marey.solver.snapshot.Section;

/**
 * Consecutive sections of a line between two places where trains can overtake, cross or branch off.
 *
 * @param first the index of its first section
 * @param last that of its last
 * @param direction null where both directions share a track
 */
public record LineSection(Network network, int first, int last, Direction direction) {
  /** All of a network, line by line. */
  static List<LineSection> of(Network network) {
    int[] ways = new int[network.stations().size()];
    for (Section section : network.sections()) {
      ways[section.from()]++;
      ways[section.to()]++;
    }
    List<LineSection> found = new ArrayList<>();
    int first = 0;
    boolean shared = false;
    for (int index = 0; index < network.sections().size(); index++) {
      Section section = network.section(index);
      shared |= section.single();
      if (ways[section.to()] == 2 && continues(network, index)) {
        shared |= network.station(section.to()).sharedTracks() > 0;
        continue;
      }
      for (Direction direction : shared ? new Direction[] {null} : Direction.values()) {
        found.add(new LineSection(network, first, index, direction));
      }
      first = index + 1;
      shared = false;
    }
    return found;
  }

  /** The name of its line. */
  public String line() {
    return network.section(first).line();
  }

  /** The names of its stations, in running order, or else in the line's. */
  public List<String> stations() {
    List<String> names =
        new ArrayList<>(List.of(network.station(network.section(first).from()).name()));
    for (int section = first; section <= last; section++) {
      names.add(network.station(network.section(section).to()).name());
    }
    if (direction == Direction.BACKWARD) {
      Collections.reverse(names);
    }
    return names;
  }

  /** Whether the run that leads to a call is over it. */
  boolean carries(NetworkCall call) {
    return call.section() >= first
        && call.section() <= last
        && (direction == null
            || (network.section(call.section()).to() == call.station())
                == (direction == Direction.FORWARD));
  }

  private static boolean continues(Network network, int index) {
    if (index + 1 == network.sections().size()) {
      return false;
    }
    Section section = network.section(index);
    Section next = network.section(index + 1);
    NetworkStation between = network.station(section.to());
    // On single track, a track for each direction is a place to cross.
    return next.line().equals(section.line())
        && next.from() == section.to()
        && between.lastTrack() == 1
        && (between.sharedTracks() == 1 || !section.single() && !next.single());
  }
}
